/** Tables of walls, joints and blocks, and the export of compartments as solids. Nothing here prints or draws. */
@NullMarked
package org.bonjean.app.structure;

import org.jspecify.annotations.NullMarked;
