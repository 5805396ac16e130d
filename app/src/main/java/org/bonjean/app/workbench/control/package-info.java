/** Controls that all panels share: table, chart, form fields and dialogs. */
@NullMarked
package org.bonjean.app.workbench.control;

import org.jspecify.annotations.NullMarked;
