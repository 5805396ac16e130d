/**
 * From a project to named compartments and their tables, for the command line and the workbench alike. Start at
 * {@link org.bonjean.app.analysis.Analyser}.
 */
@NullMarked
package org.bonjean.app.analysis;

import org.jspecify.annotations.NullMarked;
