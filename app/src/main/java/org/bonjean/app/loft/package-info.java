/** From a file of offsets or lines to a hull, for the command line and the workbench. */
@NullMarked
package org.bonjean.app.loft;

import org.jspecify.annotations.NullMarked;
