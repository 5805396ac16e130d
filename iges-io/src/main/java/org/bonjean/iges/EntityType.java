package org.bonjean.iges;

import java.util.Arrays;
import java.util.Locale;

/** The entity types that bear on a model's shape. */
enum EntityType {
    CIRCULAR_ARC(100, Role.CURVE),
    COMPOSITE_CURVE(102, Role.CURVE),
    CONIC_ARC(104, Role.CURVE),
    POINT_LIST(106, Role.CURVE),
    PLANE(108, Role.SURFACE),
    LINE(110, Role.CURVE),
    SPLINE_CURVE(112, Role.CURVE),
    SPLINE_SURFACE(114, Role.SURFACE),
    POINT(116, Role.DETAIL),
    RULED_SURFACE(118, Role.SURFACE),
    SURFACE_OF_REVOLUTION(120, Role.SURFACE),
    TABULATED_CYLINDER(122, Role.SURFACE),
    DIRECTION(123, Role.DETAIL),
    MATRIX(124, Role.DETAIL),
    NURBS_CURVE(126, Role.CURVE),
    NURBS_SURFACE(128, Role.SURFACE),
    OFFSET_CURVE(130, Role.CURVE),
    CONNECT_POINT(132, Role.DETAIL),
    FINITE_ELEMENT(136, Role.UNREAD_SHAPE),
    OFFSET_SURFACE(140, Role.SURFACE),
    BOUNDARY(141, Role.DETAIL),
    CURVE_ON_SURFACE(142, Role.CURVE),
    BOUNDED_SURFACE(143, Role.FACE),
    TRIMMED_SURFACE(144, Role.FACE),
    CSG_BLOCK(150, Role.UNREAD_SHAPE),
    CSG_WEDGE(152, Role.UNREAD_SHAPE),
    CSG_CYLINDER(154, Role.UNREAD_SHAPE),
    CSG_CONE(156, Role.UNREAD_SHAPE),
    CSG_SPHERE(158, Role.UNREAD_SHAPE),
    CSG_TORUS(160, Role.UNREAD_SHAPE),
    CSG_REVOLUTION(162, Role.UNREAD_SHAPE),
    CSG_EXTRUSION(164, Role.UNREAD_SHAPE),
    CSG_ELLIPSOID(168, Role.UNREAD_SHAPE),
    CSG_TREE(180, Role.UNREAD_SHAPE),
    SOLID_ASSEMBLY(184, Role.ASSEMBLY),
    SOLID(186, Role.ASSEMBLY),
    PLANE_SURFACE(190, Role.SURFACE),
    CYLINDER(192, Role.SURFACE),
    CONE(194, Role.SURFACE),
    SPHERE(196, Role.SURFACE),
    TORUS(198, Role.SURFACE),
    SUBFIGURE(308, Role.DETAIL),
    COLOUR(314, Role.DETAIL),
    NETWORK_SUBFIGURE(320, Role.DETAIL),
    GROUP(402, Role.DETAIL),
    DRAWING(404, Role.DETAIL),
    PROPERTY(406, Role.DETAIL),
    SUBFIGURE_INSTANCE(408, Role.ASSEMBLY),
    VIEW(410, Role.DETAIL),
    RECTANGULAR_ARRAY(412, Role.ASSEMBLY),
    CIRCULAR_ARRAY(414, Role.ASSEMBLY),
    EXTERNAL_REFERENCE(416, Role.UNREAD_SHAPE),
    NETWORK_INSTANCE(420, Role.UNREAD_SHAPE),
    SOLID_INSTANCE(430, Role.ASSEMBLY),
    VERTEX_LIST(502, Role.DETAIL),
    EDGE_LIST(504, Role.DETAIL),
    LOOP(508, Role.DETAIL),
    FACE(510, Role.FACE),
    SHELL(514, Role.ASSEMBLY),
    ANNOTATION(202, Role.DETAIL),
    OTHER_ENTITY(0, Role.DETAIL);

    enum Role {
        CURVE,
        SURFACE,
        /** A surface with boundaries. */
        FACE,
        /** Places other entities. */
        ASSEMBLY,
        /** May hold surfaces, but is not read; it is reported as lost. */
        UNREAD_SHAPE,
        /** Has no shape of its own. */
        DETAIL
    }

    private static final EntityType[] BY_NUMBER = new EntityType[515];

    static {
        Arrays.fill(BY_NUMBER, OTHER_ENTITY);
        Arrays.fill(BY_NUMBER, 202, 231, ANNOTATION);
        for (EntityType type : values()) {
            BY_NUMBER[type.number] = type;
        }
    }

    private final int number;
    private final Role role;

    EntityType(int number, Role role) {
        this.number = number;
        this.role = role;
    }

    static EntityType of(int number) {
        return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : OTHER_ENTITY;
    }

    int number() {
        return number;
    }

    Role role() {
        return role;
    }

    String title() {
        return name().toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replace("nurbs", "NURBS")
                .replace("csg", "CSG");
    }
}
