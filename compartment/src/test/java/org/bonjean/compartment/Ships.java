package org.bonjean.compartment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.brep.Sheet;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.tessellate.Tessellator;

/**
 * A random midbody of 12 to 300 m with a double bottom and wing tanks, drawn as a yard might: with stiffeners, drained
 * floors and appendages; trimmed, misfitting, overshooting or in panels; whole or as a half; as faces or as a mesh.
 */
final class Ships {
    /** How the inner walls meet. */
    enum Style {
        TRIMMED,
        MISFIT,
        OVERSHOOT,
        PANELS
    }

    /** A model, the volumes that were meant, and whether a shell plate was deleted from it. */
    record Ship(List<Sheet> sheets, double[] volumes, boolean isDamaged, String description) {}

    private final SplittableRandom random;
    private final List<Face> shell = new ArrayList<>();
    private final List<Face> others = new ArrayList<>();
    private final DoubleList volumes = new DoubleList();
    private final List<String> words = new ArrayList<>();
    private final Style style;
    private final boolean isHalf;
    private final boolean isMesh;
    private final boolean hasGirder;
    private final double length;
    private final double side;
    private final double depth;
    private final double tankTop;
    private final double wing;
    private final double bilge;
    private final double gap;
    private final double[] bulkheads;

    private Ships(long seed) {
        random = new SplittableRandom(seed);
        style = Style.values()[random.nextInt(Style.values().length)];
        isHalf = random.nextInt(3) == 0;
        isMesh = random.nextInt(4) == 0;
        hasGirder = random.nextBoolean();
        length = 12 * Math.pow(25, random.nextDouble());
        side = length * random.nextDouble(0.07, 0.14);
        depth = side * random.nextDouble(0.9, 1.5);
        tankTop = depth * random.nextDouble(0.1, 0.2);
        wing = side * random.nextDouble(0.7, 0.85);
        bilge = isMesh || random.nextBoolean() ? 0 : Math.min(tankTop, side - wing) * random.nextDouble(0.5, 0.9);
        gap = 3e-4 * length;
        bulkheads = new double[3 + random.nextInt(3)];
        int last = bulkheads.length - 1;
        Arrays.setAll(bulkheads, i -> length * (i == 0 || i == last ? i : i + random.nextDouble(-0.3, 0.3)) / last);
    }

    static Ship of(long seed) {
        return new Ships(seed).build();
    }

    private Ship build() {
        boolean isDecked = random.nextInt(3) > 0;
        words.add(style + " " + Math.round(length) + " m" + (isHalf ? " half" : "") + (isMesh ? " mesh" : "")
                + (isDecked ? "" : " undecked") + (bilge > 0 ? " bilge" : "") + (hasGirder ? " girder" : ""));
        addShell(isDecked);
        addWalls();
        addVolumes();
        maybe("stiffeners", this::addStiffeners);
        maybe("floor", this::addDrainedFloor);
        maybe("bilge keels", this::addBilgeKeels);
        if (!isMesh && isDecked) {
            maybe("mast", this::addMast);
        }
        maybe("keel", this::addKeel);
        boolean isDamaged = random.nextInt(4) == 0;
        if (isDamaged) {
            int lost = random.nextInt(shell.size());
            words.add(
                    "without " + Tessellator.triangles(shell.remove(lost), gap).bounds());
        }
        List<Face> faces = Shapes.join(shell, others.toArray(Face[]::new));
        Transform flip = random.nextBoolean() ? Transform.IDENTITY : Transform.reflection(new Plane(Vec3.Y, 0));
        faces.replaceAll(face -> face.transformed(flip));
        Collections.shuffle(faces, new Random(random.nextLong()));
        List<Sheet> sheets = isMesh ? List.of(Plates.meshed(faces, gap / 20, Label.named(""))) : List.copyOf(faces);
        return new Ship(sheets, volumes.toArray(), isDamaged, String.join(", ", words));
    }

    private void maybe(String word, Runnable addition) {
        if (random.nextInt(3) == 0) {
            words.add(word);
            addition.run();
        }
    }

    private int[] signs() {
        return isHalf ? new int[] {1} : new int[] {1, -1};
    }

    /** How far an inner wall's edge stands beyond where it should end. */
    private double slip() {
        return switch (style) {
            case MISFIT -> gap * random.nextDouble(-0.6, 0.6);
            case OVERSHOOT -> depth * random.nextDouble(0.005, 0.03);
            default -> 0;
        };
    }

    private void addShell(boolean isDecked) {
        boolean isPanelled = style == Style.PANELS;
        double[] butts = isPanelled || random.nextBoolean() ? bulkheads : new double[] {0, length};
        for (int sign : signs()) {
            for (int i = 1; i < butts.length; i++) {
                double aft = butts[i - 1];
                double fore = butts[i];
                addStrakes(shell, true, 0, sign * (side - bilge), isPanelled ? sign * wing : 0, 0, aft, fore);
                addStrakes(shell, false, bilge, depth, isPanelled ? tankTop : bilge, sign * side, aft, fore);
                if (isDecked) {
                    addStrakes(shell, true, 0, sign * side, isPanelled ? sign * wing : 0, depth, aft, fore);
                }
                if (bilge > 0) {
                    shell.add(Plates.prism(bilge(sign, 0), aft, fore));
                }
            }
        }
        shell.add(Plates.transverse(0, section(0)));
        shell.add(Plates.transverse(length, section(0)));
    }

    /** A level or an upright plate, in two strakes if the seam is not at its start. */
    private static void addStrakes(
            List<Face> faces,
            boolean isLevel,
            double from,
            double to,
            double seam,
            double position,
            double aft,
            double fore) {
        double[] ends = seam == from ? new double[] {from, to} : new double[] {from, seam, to};
        for (int i = 1; i < ends.length; i++) {
            faces.add(
                    isLevel
                            ? Plates.strake(ends[i - 1], position, ends[i], position, aft, fore)
                            : Plates.strake(position, ends[i - 1], position, ends[i], aft, fore));
        }
    }

    private NurbsCurve bilge(int sign, double slip) {
        Vec3 low = Plates.at(sign * (side - bilge), -slip);
        Vec3 high = Plates.at(sign * (side + slip), bilge);
        Vec3 corner = Plates.at(sign * (side + slip), -slip);
        return sign > 0 ? Plates.quarter(low, corner, high) : Plates.quarter(high, corner, low);
    }

    private Loop section(double slip) {
        double far = isHalf ? 0 : -side - slip;
        if (bilge == 0) {
            return Plates.rectangle(far, side + slip, -slip, depth + slip);
        }
        List<NurbsCurve> edges = new ArrayList<>(List.of(
                NurbsCurve.polyline(Plates.at(isHalf ? 0 : bilge - side, -slip), Plates.at(side - bilge, -slip)),
                bilge(1, slip),
                NurbsCurve.polyline(
                        Plates.at(side + slip, bilge),
                        Plates.at(side + slip, depth + slip),
                        Plates.at(far, depth + slip),
                        Plates.at(far, isHalf ? -slip : bilge))));
        if (!isHalf) {
            edges.add(bilge(-1, slip));
        }
        return new Loop(edges);
    }

    private void addWalls() {
        for (int i = 1; i < bulkheads.length - 1; i++) {
            others.add(Plates.transverse(bulkheads[i], section(slip())));
        }
        double[] butts = style == Style.PANELS ? bulkheads : new double[] {0, length};
        for (int i = 1; i < butts.length; i++) {
            for (int sign : signs()) {
                others.add(Plates.strake(
                        0, tankTop, sign * (wing + slip()), tankTop, butts[i - 1] - slip(), butts[i] + slip()));
                double foot = -slip();
                addStrakes(
                        others,
                        false,
                        foot,
                        depth + slip(),
                        style == Style.PANELS ? tankTop : foot,
                        sign * wing,
                        butts[i - 1] - slip(),
                        butts[i] + slip());
            }
            if (hasGirder) {
                others.add(Plates.strake(0, -slip(), 0, tankTop + slip(), butts[i - 1] - slip(), butts[i] + slip()));
            }
        }
    }

    private void addVolumes() {
        for (int i = 1; i < bulkheads.length; i++) {
            double bay = bulkheads[i] - bulkheads[i - 1];
            double wingArea = (side - wing) * depth - bilge * bilge * (1 - Math.PI / 4);
            volumes.add(bay * wingArea, bay * wingArea);
            volumes.add(bay * 2 * wing * (depth - tankTop));
            for (int tank = hasGirder ? 2 : 1; tank > 0; tank--) {
                volumes.add(bay * wing * tankTop * (hasGirder ? 1 : 2));
            }
        }
    }

    /** Angles on the tank top from bulkhead to bulkhead, the last with its toe close to the inner side. */
    private void addStiffeners() {
        double flange = Math.min(gap * random.nextDouble(2, 5), wing / 8);
        double top = tankTop + 1.5 * flange;
        double toe = wing - flange * random.nextDouble(0.12, 0.3);
        for (int i = random.nextInt(3); i >= 0; i--) {
            double web = toe - flange - i * flange * random.nextDouble(1.15, 1.25);
            others.add(Plates.strake(web, tankTop, web, top, bulkheads[0], bulkheads[1]));
            others.add(Plates.strake(web, top, web + flange, top, bulkheads[0], bulkheads[1]));
        }
    }

    /** A floor in the double bottom that one small opening keeps from dividing it. */
    private void addDrainedFloor() {
        double size = gap * random.nextDouble(0.55, 2);
        double slip = style == Style.MISFIT ? size * random.nextDouble(-0.15, 0.15) : 0;
        double from = hasGirder || isHalf ? 0 : -wing;
        double x = bulkheads[1] * random.nextDouble(0.3, 0.7);
        double y = wing * random.nextDouble(0.2, 0.7);
        double to = wing + slip;
        double top = tankTop + slip;
        int kind = random.nextInt(4);
        words.add(List.of("hole", "scallop", "notch", "snipe").get(kind));
        others.add(
                switch (kind) {
                    case 0 ->
                        Plates.transverse(
                                x,
                                Plates.rectangle(from, to, -slip, top),
                                Plates.hole(y, size * random.nextDouble(0.8, 4), size));
                    case 1 -> Plates.transverse(x, Plates.scalloped(from, to, -slip, top, y, size));
                    case 2 ->
                        Plates.transverse(
                                x, Plates.notched(from, to, -slip, top, y, size * random.nextDouble(1, 10), size));
                    default ->
                        Plates.transverse(x, Plates.sniped(from, to, -slip, top, size, size * random.nextDouble(1, 2)));
                });
    }

    private void addBilgeKeels() {
        double inset = bilge * (1 - Math.sqrt(0.5));
        double width = side * random.nextDouble(0.02, 0.05);
        for (int sign : signs()) {
            others.add(Plates.strake(
                    sign * (side - inset),
                    inset,
                    sign * (side - inset + width),
                    inset - width,
                    0.3 * length,
                    0.7 * length));
        }
    }

    private void addMast() {
        Vec3 foot = new Vec3(bulkheads[1] / 2, 0, depth);
        others.add(Shapes.tube(
                foot, foot.plus(Vec3.Z, depth * random.nextDouble(0.3, 1)), side * random.nextDouble(0.005, 0.1)));
    }

    /** A whole closed box under the bottom, also on a half. */
    private void addKeel() {
        double thickness = side * random.nextDouble(0.05, 0.15);
        Box keel = Shapes.block(
                0.2 * bulkheads[1], 0.8 * bulkheads[1], -thickness, thickness, -depth * random.nextDouble(0.1, 0.8), 0);
        others.addAll(Shapes.box(keel));
        volumes.add(keel.size().x() * keel.size().y() * keel.size().z());
    }
}
