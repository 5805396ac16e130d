@NullMarked
package org.bonjean.compartment.measure;

import org.jspecify.annotations.NullMarked;
