/** The panels of the main job: model tree, planes, import, inspector, table, findings, section and study. */
@NullMarked
package org.bonjean.app.workbench.panel;

import org.jspecify.annotations.NullMarked;
