@NullMarked
package org.bonjean.compartment.export;

import org.jspecify.annotations.NullMarked;
