/** The 3D view: its camera, its layers and its mouse handling. */
@NullMarked
package org.bonjean.app.workbench.view3d;

import org.jspecify.annotations.NullMarked;
