/** The workbench's state, with no controls in it. It is used from one thread; {@code Jobs} does the long work on others. */
@NullMarked
package org.bonjean.app.workbench.model;

import org.jspecify.annotations.NullMarked;
