package org.bonjean.hullform.loft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.hullform.offsets.OffsetsException;

/** The network of a lines plan. Curves are joined wherever they meet, at a knot or not. */
final class DrawnNetwork {
    /** Curves closer than this share of the hull's size meet. */
    private static final double MEETING = 1e-4;
    /** The profile is tilted by this much, so that a flat bottom is not seen edge on. */
    private static final double TILT = 0.01;

    private final Network network = new Network();
    private final List<Vec3> nodes = new ArrayList<>();
    private final double tolerance;

    private DrawnNetwork(double tolerance) {
        this.tolerance = tolerance;
    }

    static Network of(List<DrawnCurve> curves) {
        List<DrawnCurve> sections = curves.stream()
                .filter(curve -> curve.kind() == NetworkCurve.Kind.SECTION)
                .toList();
        if (sections.size() == curves.size()) {
            return SectionNetwork.ofSections(sections);
        }
        Box bounds = curves.stream().map(DrawnCurve::box).reduce(Box.EMPTY, Box::union);
        DrawnNetwork builder = new DrawnNetwork(MEETING * bounds.diagonal());
        builder.cross(curves);
        builder.joinLooseEnds();
        List<List<Vec3>> walks = builder.walks();
        if (walks.stream().filter(walk -> area(walk) <= 0).count() > 1) {
            List<Vec3> stray = walks.stream()
                    .filter(walk -> area(walk) <= 0)
                    .max(Comparator.comparingDouble(DrawnNetwork::area))
                    .orElseThrow();
            throw fault(stray.get(0), "do not meet the rest");
        }
        walks.stream().filter(walk -> area(walk) > 0).forEach(builder::addCell);
        return builder.network;
    }

    private void cross(List<DrawnCurve> curves) {
        List<TreeMap<Double, Vec3>> stops =
                curves.stream().map(curve -> new TreeMap<Double, Vec3>()).toList();
        for (int i = 0; i < curves.size(); i++) {
            DrawnCurve curve = curves.get(i);
            stops.get(i).put(0.0, node(curve.at(0)));
            stops.get(i).put(curve.length(), node(curve.at(curve.length())));
        }
        for (int i = 0; i < curves.size(); i++) {
            for (int j = 0; j < i; j++) {
                for (double[] meeting : curves.get(i).meetings(curves.get(j), tolerance)) {
                    Vec3 node = node(curves.get(i).at(meeting[0]));
                    stops.get(i).put(meeting[0], node);
                    stops.get(j).put(meeting[1], node);
                }
            }
        }
        for (int i = 0; i < curves.size(); i++) {
            addCurve(curves.get(i), stops.get(i), curves);
        }
    }

    private Vec3 node(Vec3 point) {
        return nodes.stream()
                .filter(node -> node.distance(point) < 2 * tolerance)
                .findFirst()
                .orElseGet(() -> {
                    nodes.add(point.y() < tolerance / 10 ? new Vec3(point.x(), 0, point.z()) : point);
                    return nodes.get(nodes.size() - 1);
                });
    }

    private void addCurve(DrawnCurve curve, NavigableMap<Double, Vec3> stops, List<DrawnCurve> all) {
        List<Cubic> edges = new ArrayList<>();
        Map.Entry<Double, Vec3> from = stops.firstEntry();
        for (Map.Entry<Double, Vec3> to : stops.entrySet()) {
            if (!to.getValue().equals(from.getValue())) {
                follow(curve, from, to, edges);
                from = to;
            }
        }
        edges.removeIf(edge -> edge.isOnCentrePlane() && isCovered(edge, all));
        Network.chains(edges).forEach(chain -> network.addCurve(curve.kind(), chain));
    }

    /** The centreline of a flat deck, bottom or transom is not needed: lines athwartships close those. */
    private boolean isCovered(Cubic edge, List<DrawnCurve> all) {
        return DoubleStream.of(0.23, 0.47, 0.79)
                .mapToObj(edge::point)
                .allMatch(point -> all.stream().anyMatch(curve -> curve.passesBeside(point, tolerance)));
    }

    /** Adds a node at the worst place wherever one cubic cannot follow the curve. */
    private void follow(DrawnCurve curve, Map.Entry<Double, Vec3> from, Map.Entry<Double, Vec3> to, List<Cubic> edges) {
        Cubic piece = curve.piece(from.getKey(), to.getKey());
        double span = to.getKey() - from.getKey();
        DoubleUnaryOperator miss = t -> curve.at(from.getKey() + t * span)
                .minus(piece.point(t))
                .cross(piece.derivative(t).unit())
                .length();
        double worst = IntStream.range(8, 57)
                .mapToObj(k -> k / 64.0)
                .max(Comparator.comparingDouble(miss::applyAsDouble))
                .orElseThrow();
        if (miss.applyAsDouble(worst) > tolerance && span > 40 * tolerance) {
            double length = from.getKey() + worst * span;
            Map.Entry<Double, Vec3> middle = Map.entry(length, node(curve.at(length)));
            follow(curve, from, middle, edges);
            follow(curve, middle, to, edges);
        } else if (!from.getValue().equals(to.getValue())) {
            edges.add(new Cubic(from.getValue(), piece.leaving(), piece.arriving(), to.getValue()));
        }
    }

    /** Supplies the keel, stem or deck line that a plan leaves out, from one loose end to the next. */
    private void joinLooseEnds() {
        List<Vec3> rim = walks().stream()
                .min(Comparator.comparingDouble(DrawnNetwork::area))
                .orElseThrow();
        int count = rim.size();
        IntPredicate loose = i -> rim.get(Math.floorMod(i - 1, count)).equals(rim.get(Math.floorMod(i + 1, count)));
        List<Cubic> links = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int here = i;
            for (int step = -1; step <= 1 && loose.test(i); step += 2) {
                int way = step;
                int other = IntStream.rangeClosed(2, 4)
                        .map(k -> here + way * k)
                        .filter(loose)
                        .findFirst()
                        .orElse(i + 2 * step);
                Vec3 to = rim.get(Math.floorMod(other, count));
                Vec3 via = rim.get(Math.floorMod(i + step, count));
                boolean wanted = loose.test(other) ? step < 0 : turns(rim.get(i), via, to);
                if (wanted && !to.equals(rim.get(i)) && !network.joins(rim.get(i), to)) {
                    links.add(step < 0 ? Cubic.line(rim.get(i), to) : Cubic.line(to, rim.get(i)));
                }
            }
        }
        network.addFairChains(links);
    }

    /** Whether a path goes from one curve to another, so that a link across it encloses a cell. */
    private boolean turns(Vec3 from, Vec3 via, Vec3 to) {
        return Cubic.degrees(
                        network.edge(from, via).arriving(),
                        network.edge(via, to).leaving())
                > 20;
    }

    private void addCell(List<Vec3> walk) {
        List<Vec3> cell = withoutSpurs(walk);
        for (Vec3 node : cell) {
            if (cell.size() > 2 && Collections.frequency(cell, node) > 1) {
                throw fault(node, "enclose no simple cell; check that they meet wherever they cross");
            }
        }
        network.addCell(cell);
    }

    private static OffsetsException fault(Vec3 place, String cause) {
        return new OffsetsException(String.format(
                Locale.ROOT,
                "the curves at x = %.3f, y = %.3f, z = %.3f m %s",
                place.x(),
                place.y(),
                place.z(),
                cause));
    }

    /** The closed walks that always turn hard left: the cells, and the outside. */
    private List<List<Vec3>> walks() {
        Map<Vec3, List<Cubic>> stars = network.edges().stream()
                .sorted(Comparator.comparingDouble(DrawnNetwork::bearing))
                .collect(Collectors.groupingBy(Cubic::start));
        Set<List<Vec3>> walked = new HashSet<>();
        List<List<Vec3>> walks = new ArrayList<>();
        for (Cubic first : network.edges()) {
            List<Vec3> walk = new ArrayList<>();
            Cubic edge = first;
            while (walked.add(List.of(edge.start(), edge.end()))) {
                walk.add(edge.start());
                List<Cubic> star = Objects.requireNonNull(stars.get(edge.end()));
                edge = star.get(Math.floorMod(star.indexOf(network.edge(edge.end(), edge.start())) - 1, star.size()));
            }
            if (!walk.isEmpty()) {
                walks.add(walk);
            }
        }
        return walks;
    }

    private static double bearing(Cubic edge) {
        Vec3 step = edge.point(0.25).minus(edge.start());
        return Math.atan2(step.z() + TILT * step.y(), step.x());
    }

    private static double area(List<Vec3> walk) {
        double sum = 0;
        for (int i = 0; i < walk.size(); i++) {
            Vec3 a = walk.get(i);
            Vec3 b = walk.get((i + 1) % walk.size());
            sum += (a.x() - b.x()) * (a.z() + b.z() + TILT * (a.y() + b.y()));
        }
        return sum / 2;
    }

    /** Drops the ends of curves that stop inside a cell. */
    private static List<Vec3> withoutSpurs(List<Vec3> walk) {
        List<Vec3> kept = new ArrayList<>(walk);
        for (int i = 0; i < kept.size() && kept.size() > 2; i++) {
            if (kept.get(i).equals(kept.get((i + 2) % kept.size()))) {
                Collections.rotate(kept, -i);
                kept.subList(0, 2).clear();
                i = -1;
            }
        }
        return kept;
    }
}
