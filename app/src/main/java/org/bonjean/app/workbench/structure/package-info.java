/** The panels for the plating: walls, painted areas, joints and blocks. */
@NullMarked
package org.bonjean.app.workbench.structure;

import org.jspecify.annotations.NullMarked;
