package org.bonjean.exchange;

import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.nurbs.NurbsCurve;

/** A curve in space that belongs to no surface, such as a station of a lines plan. In metres. */
public record FreeCurve(NurbsCurve curve, Label label) {}
