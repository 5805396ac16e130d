@NullMarked
package org.bonjean.compartment.leak;

import org.jspecify.annotations.NullMarked;
