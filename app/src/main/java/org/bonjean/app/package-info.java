/** The program's entry point. The command line and the workbench call the same functions in the packages below. */
@NullMarked
package org.bonjean.app;

import org.jspecify.annotations.NullMarked;
