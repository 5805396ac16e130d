/** The workbench's window, menus and file handling. {@code Tools} lists its panels. */
@NullMarked
package org.bonjean.app.workbench;

import org.jspecify.annotations.NullMarked;
