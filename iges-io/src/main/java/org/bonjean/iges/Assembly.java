package org.bonjean.iges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.exchange.LostSurface;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.brep.Label;
import org.bonjean.iges.EntityType.Role;

/** Unfolds groups, solids, shells and subfigure instances into a flat list of placed surfaces and curves. */
final class Assembly {
    private static final int ANNOTATION_USE = 1;
    private static final int PARAMETRIC_USE = 5;
    private static final Label UNLABELLED = Label.named("");

    private final IgesFile file;
    private final Ownership ownership;
    private final Labels labels;
    private final List<Part> parts = new ArrayList<>();
    private final List<LostSurface> lost = new ArrayList<>();
    private final List<Entity> strays = new ArrayList<>();
    private final Map<Integer, Long> sizes = new HashMap<>();

    /** A surface or curve entity where it stands in the model. The placement leaves out the entity's own matrix. */
    record Part(Entity entity, Transform placement, Label label, boolean hidden) {
        boolean isCurve() {
            return entity.kind().role() == Role.CURVE;
        }
    }

    private record Member(Entity entity, Transform placement) {}

    Assembly(IgesFile file, Ownership ownership, Labels labels, Transform toMetres) {
        this.file = file;
        this.ownership = ownership;
        this.labels = labels;
        long total = 0;
        for (Entity root : roots()) {
            try {
                total += size(root, 0);
                if (total > Limits.PLACED_PARTS) {
                    throw IgesException.fatal(
                            root + ": the model exceeds the limit of " + Limits.PLACED_PARTS + " surfaces and curves");
                }
                place(root, toMetres, groupLabel(root, 0), root.hidden());
            } catch (IgesException fault) {
                lost.add(new LostSurface(file.label(root), root.toString(), fault.causeOfLosing(root)));
            }
        }
    }

    List<Part> parts() {
        return parts;
    }

    List<LostSurface> lost() {
        return lost;
    }

    /** Surfaces left out because they are unbounded, or serve an entity that is not there. */
    List<Entity> strays() {
        return strays;
    }

    private List<Entity> roots() {
        List<Entity> roots = new ArrayList<>();
        List<Entity> orphans = new ArrayList<>();
        boolean hasSurface = false;
        for (Entity entity : file.entities()) {
            Role role = entity.kind().role();
            if (role == Role.DETAIL || ownership.isOwned(entity)) {
                continue;
            }
            boolean orphan = entity.dependent() && ownership.group(entity) == null;
            if (orphan && role == Role.SURFACE) {
                orphans.add(entity);
            } else if (!orphan || role != Role.CURVE) {
                roots.add(entity);
                hasSurface |= role != Role.CURVE;
            }
        }
        // Where there is nothing else, it is the flags that are wrong.
        (hasSurface ? strays : roots).addAll(orphans);
        return roots;
    }

    private Label groupLabel(Entity member, int depth) {
        Entity group = ownership.group(member);
        if (group == null || depth > Limits.NESTING) {
            return UNLABELLED;
        }
        file.markUsed(group);
        return labels.of(group, groupLabel(group, depth + 1));
    }

    /** How many entities an entity unfolds into, found without unfolding it. */
    private long size(Entity entity, int depth) {
        if (!isContainer(entity)) {
            return 1;
        }
        Long known = sizes.get(entity.index());
        if (known != null) {
            return known;
        }
        Limits.checkNesting(entity, depth);
        long size = 1;
        for (Member member : members(entity)) {
            size = Math.min(Integer.MAX_VALUE, size + size(member.entity, depth + 1));
        }
        sizes.put(entity.index(), size);
        return size;
    }

    private void place(Entity entity, Transform placement, Label parent, boolean hidden) {
        if (isContainer(entity)) {
            placeMembers(entity, placement, parent, hidden);
        } else if (isUnbounded(entity)) {
            strays.add(entity);
        } else if (entity.kind().role() != Role.DETAIL && !isDrafting(entity)) {
            parts.add(new Part(entity, placement, labels.orDirectoryLabel(labels.of(entity, parent), entity), hidden));
        }
    }

    private void placeMembers(Entity container, Transform placement, Label parent, boolean hidden) {
        Label label = labels.of(container, parent);
        boolean subfigure = container.kind() == EntityType.SUBFIGURE;
        if (subfigure && label.name().isEmpty()) {
            label = Labels.named(label, file.read(container).text(2));
        }
        Transform own = file.placement(container).then(placement);
        List<Member> members = members(container);
        // Some exporters hide every member of a subfigure, and every face of a solid, so that only the whole shows.
        boolean someShow = false;
        for (Member member : members) {
            someShow |=
                    subfigure && !member.entity.hidden() && member.entity.kind().role() != Role.DETAIL;
        }
        for (Member member : members) {
            if (!subfigure || !ownership.isConstituent(member.entity)) {
                place(member.entity, member.placement.then(own), label, hidden || (someShow && member.entity.hidden()));
            }
        }
    }

    private List<Member> members(Entity container) {
        Parameters parameters = file.read(container);
        List<Member> members = new ArrayList<>();
        switch (container.kind()) {
            case SUBFIGURE_INSTANCE ->
                members.add(new Member(
                        parameters.entity(1, EntityType.SUBFIGURE),
                        Transform.scaling(parameters.real(5) == 0 ? 1 : parameters.real(5))
                                .then(Transform.translation(parameters.point(2)))));
            case SOLID_INSTANCE -> addMembers(members, parameters, 1, 1, 1);
            case SOLID -> {
                members.add(new Member(parameters.entity(1, EntityType.SHELL), Transform.IDENTITY));
                addMembers(members, parameters, 4, parameters.count(3, 2), 2);
            }
            case SHELL -> addMembers(members, parameters, 2, parameters.count(1, 2), 2);
            case SUBFIGURE -> addMembers(members, parameters, 4, parameters.count(3, 1), 1);
            default -> {
                int count = parameters.count(1, 2);
                for (int i = 0; i < count; i++) {
                    Transform matrix = file.matrix(parameters.integer(2 + count + i), container);
                    members.add(new Member(parameters.entity(2 + i), matrix));
                }
            }
        }
        return members;
    }

    private static void addMembers(List<Member> members, Parameters parameters, int first, int count, int step) {
        boolean faces = parameters.owner().kind() == EntityType.SHELL;
        for (int i = 0; i < count; i++) {
            int index = first + i * step;
            members.add(new Member(
                    faces ? parameters.entity(index, EntityType.FACE) : parameters.entity(index), Transform.IDENTITY));
        }
    }

    private static boolean isContainer(Entity entity) {
        return entity.kind().role() == Role.ASSEMBLY || entity.kind() == EntityType.SUBFIGURE;
    }

    private boolean isUnbounded(Entity entity) {
        return switch (entity.kind()) {
            case PLANE -> entity.form() < 0 || file.peek(entity).integer(5) == 0;
            case PLANE_SURFACE, CYLINDER, CONE -> true;
            default -> false;
        };
    }

    /** Whether the entity is a curve that is not one in space: a dimension line, a hatch, a set of points. */
    private static boolean isDrafting(Entity entity) {
        if (entity.kind() == EntityType.POINT_LIST && entity.form() != 63 && entity.form() / 10 != 1) {
            return true;
        }
        return entity.kind().role() == Role.CURVE && (entity.use() == ANNOTATION_USE || entity.use() == PARAMETRIC_USE);
    }
}
