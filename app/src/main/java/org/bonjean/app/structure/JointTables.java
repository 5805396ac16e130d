package org.bonjean.app.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bonjean.app.table.Cell;
import org.bonjean.app.table.Column;
import org.bonjean.app.table.Table;
import org.bonjean.compartment.complex.Joint;
import org.bonjean.compartment.tile.Source;

/** The joints of the plating, and the weld length. */
public final class JointTables {
    private JointTables() {}

    /** One row for each joint, with the length of each kind and of all welds as totals. */
    public static Table joints(List<Joint> joints) {
        int decimals = Column.decimalsFor(joints, Joint::length);
        Table table = Table.of("Joints", joints)
                .note("One face makes a free edge, two a butt, more a fillet; a face that runs through counts twice.")
                .note("Weld is the butts and the fillets, each once. x, y and z give a joint's centre.")
                .text("kind", "Kind", joint -> name(joint.kind()))
                .number("length_m", "Length", "m", decimals, Joint::length)
                .integer("face_count", "Meeting", Joint::faceCount)
                .point(decimals, Joint::centre)
                .text(
                        "faces",
                        "Faces",
                        joint -> joint.faces().stream().map(Source::name).collect(Collectors.joining(" + ")))
                .build();
        List<List<Cell>> totals = new ArrayList<>();
        for (Joint.Kind kind : Joint.Kind.values()) {
            totals.add(total(table, "All " + name(kind), joints.stream().filter(joint -> joint.kind() == kind)));
        }
        totals.add(total(table, "Weld", joints.stream().filter(joint -> joint.kind() != Joint.Kind.FREE)));
        return table.withTotals(totals);
    }

    private static List<Cell> total(Table table, String name, Stream<Joint> joints) {
        List<Cell> row = new ArrayList<>(Collections.nCopies(table.columns().size(), Cell.BLANK));
        row.set(0, Cell.of(name));
        row.set(1, Cell.of(joints.mapToDouble(Joint::length).sum()));
        return row;
    }

    private static String name(Joint.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
