package org.bonjean.geometry.solver;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre quadrature. The points and weights are those for the range from 0 to 1. */
public final class GaussRule {
    private final GaussIntegrator rule;

    public GaussRule(int points) {
        rule = new GaussIntegratorFactory().legendre(points, 0, 1);
    }

    public int size() {
        return rule.getNumberOfPoints();
    }

    public double point(int index) {
        return rule.getPoint(index);
    }

    public double weight(int index) {
        return rule.getWeight(index);
    }

    public double integrate(DoubleUnaryOperator function, double from, double to) {
        return (to - from) * rule.integrate(t -> function.applyAsDouble(from + t * (to - from)));
    }
}
