/** Brings the boundaries of a face into its surface's parameter plane, across seams and poles. */
@NullMarked
package org.bonjean.trim;

import org.jspecify.annotations.NullMarked;
