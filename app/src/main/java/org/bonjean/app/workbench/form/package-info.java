/** The panels for the hull's form: lofting from offsets, plate curvature, and curves from meshes. */
@NullMarked
package org.bonjean.app.workbench.form;

import org.jspecify.annotations.NullMarked;
