/** Root finding and quadrature in one variable, by Commons Math wherever it has the method. */
@NullMarked
package org.bonjean.geometry.solver;

import org.jspecify.annotations.NullMarked;
