/** How a panel joins the workbench: describe it as a {@code Tool}, and build it on the {@code Bench} that it is handed. */
@NullMarked
package org.bonjean.app.workbench.tool;

import org.jspecify.annotations.NullMarked;
