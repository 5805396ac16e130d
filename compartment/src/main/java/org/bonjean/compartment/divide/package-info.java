@NullMarked
package org.bonjean.compartment.divide;

import org.jspecify.annotations.NullMarked;
