package org.bonjean.geometry.brep;

import org.bonjean.geometry.nurbs.NurbsCurve;

/** A stretch of a face's boundary: a curve in the surface's parameter plane, followed over its whole domain. */
public record Edge(NurbsCurve curve) {}
