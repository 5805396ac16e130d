@NullMarked
package org.bonjean.compartment.result;

import org.jspecify.annotations.NullMarked;
