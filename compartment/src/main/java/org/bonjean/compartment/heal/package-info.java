@NullMarked
package org.bonjean.compartment.heal;

import org.jspecify.annotations.NullMarked;
