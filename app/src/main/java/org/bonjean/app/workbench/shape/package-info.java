/** Triangles and lines prepared for display, and the cutting and picking of them. */
@NullMarked
package org.bonjean.app.workbench.shape;

import org.jspecify.annotations.NullMarked;
