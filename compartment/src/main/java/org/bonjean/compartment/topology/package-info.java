@NullMarked
package org.bonjean.compartment.topology;

import org.jspecify.annotations.NullMarked;
