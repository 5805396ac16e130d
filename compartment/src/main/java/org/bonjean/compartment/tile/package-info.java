@NullMarked
package org.bonjean.compartment.tile;

import org.jspecify.annotations.NullMarked;
