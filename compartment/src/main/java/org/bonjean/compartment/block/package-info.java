@NullMarked
package org.bonjean.compartment.block;

import org.jspecify.annotations.NullMarked;
