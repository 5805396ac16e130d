/** The printable report: one HTML page that holds its own style and drawings, and no script. */
@NullMarked
package org.bonjean.app.report;

import org.jspecify.annotations.NullMarked;
