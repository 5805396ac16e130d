/** A model's plates and mesh curves as tables, for the command line and the workbench alike. */
@NullMarked
package org.bonjean.app.shape;

import org.jspecify.annotations.NullMarked;
