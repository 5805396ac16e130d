package org.bonjean.hullform.plates;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.bonjean.geometry.Interval;

/** Gauss-Legendre quadrature of numbers and of areas. */
final class GaussRule {
    private final GaussIntegrator rule;

    GaussRule(int points) {
        rule = new GaussIntegratorFactory().legendre(points, 0, 1);
    }

    double integrate(DoubleUnaryOperator function, Interval range) {
        return range.length() * rule.integrate(t -> function.applyAsDouble(range.at(t)));
    }

    RegionAreas sum(DoubleFunction<RegionAreas> function, Interval range) {
        RegionAreas sum = RegionAreas.NONE;
        for (int i = 0; i < rule.getNumberOfPoints(); i++) {
            sum = sum.plus(function.apply(range.at(rule.getPoint(i))), rule.getWeight(i) * range.length());
        }
        return sum;
    }
}
