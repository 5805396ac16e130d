/** Reads binary and text STL. */
@NullMarked
package org.bonjean.stl;

import org.jspecify.annotations.NullMarked;
