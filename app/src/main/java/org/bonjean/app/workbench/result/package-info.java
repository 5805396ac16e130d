/** What the panels share that work out a table from typed settings: the result's state, and its layout. */
@NullMarked
package org.bonjean.app.workbench.result;

import org.jspecify.annotations.NullMarked;
