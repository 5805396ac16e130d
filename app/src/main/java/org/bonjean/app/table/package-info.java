/**
 * Tables out and in. A result is one {@link org.bonjean.app.table.Table}, which every format writes and the workbench
 * shows. What users supply is read into a {@link org.bonjean.app.table.Grid} of text, whatever program saved it.
 */
@NullMarked
package org.bonjean.app.table;

import org.jspecify.annotations.NullMarked;
