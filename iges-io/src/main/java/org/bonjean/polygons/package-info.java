/** Readers of the text formats that list points and then polygons by index: Wavefront OBJ and VRML. */
@NullMarked
package org.bonjean.polygons;

import org.jspecify.annotations.NullMarked;
