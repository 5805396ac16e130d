package org.bonjean.app.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bonjean.app.project.CompartmentRecord;
import org.bonjean.app.project.Project;
import org.bonjean.app.project.Typed;
import org.bonjean.compartment.Arrangement;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.Finding.Severity;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Hands a project's records to the compartments that hold their anchors, and makes every name unique. */
final class Naming {
    private final Map<Integer, CompartmentRecord> records = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<NamedCompartment> compartments = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();

    Naming(Project project, Arrangement arrangement, Box ship) {
        for (CompartmentRecord record : project.compartments()) {
            attach(record, arrangement.at(record.anchor()).orElse(null));
        }
        List<Compartment> all = arrangement.compartments();
        // The user's names come first, so that no default name displaces one.
        Map<Integer, String> given = new HashMap<>();
        for (Compartment compartment : all) {
            CompartmentRecord record = records.get(compartment.id());
            if (record != null && !record.name().isEmpty()) {
                given.put(compartment.id(), unique(record.name()));
            }
        }
        List<String> defaults = DefaultNames.of(all, ship, project.frames());
        Map<String, Integer> parts = new HashMap<>();
        all.forEach(compartment -> parts.merge(compartment.bodyName(), 1, Integer::sum));
        for (int i = 0; i < all.size(); i++) {
            String body = Typed.words(all.get(i).bodyName());
            // A hull that is divided into all the compartments tells none of them apart.
            if (!body.isEmpty() && !given.containsKey(i + 1) && (parts.size() > 1 || all.size() == 1)) {
                given.put(
                        i + 1,
                        unique(
                                parts.getOrDefault(all.get(i).bodyName(), 0) == 1
                                        ? body
                                        : body + ": " + defaults.get(i)));
            }
        }
        for (int i = 0; i < all.size(); i++) {
            int id = all.get(i).id();
            String name = given.get(id);
            compartments.add(new NamedCompartment(
                    all.get(i), name == null ? unique(defaults.get(i)) : name, defaults.get(i), records.get(id)));
        }
    }

    List<NamedCompartment> compartments() {
        return List.copyOf(compartments);
    }

    List<Notice> notices() {
        return notices;
    }

    private void attach(CompartmentRecord record, @Nullable Compartment holder) {
        if (holder == null) {
            warn("The record " + called(record) + " lies in no compartment, and is not used.");
            return;
        }
        CompartmentRecord first = records.putIfAbsent(holder.id(), record);
        if (first != null) {
            warn("The records " + called(first) + " and " + called(record) + " lie in one compartment, number "
                    + holder.id() + "; the first is used.");
        }
    }

    private void warn(String message) {
        notices.add(Notice.of(Severity.WARNING, "unused_record", message));
    }

    private static String called(CompartmentRecord record) {
        return (record.name().isEmpty() ? "" : "'" + record.name() + "' ") + "at " + Numbers.point(record.anchor());
    }

    private String unique(String wanted) {
        String name = wanted;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = wanted + " (" + count + ")";
        }
        return name;
    }
}
