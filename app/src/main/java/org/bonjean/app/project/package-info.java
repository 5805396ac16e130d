/**
 * All that a user says about a ship, as one immutable {@link org.bonjean.app.project.Project}, and its file. A value
 * that makes no sense is refused with an {@link java.lang.IllegalArgumentException} whose message is meant for the user.
 */
@NullMarked
package org.bonjean.app.project;

import org.jspecify.annotations.NullMarked;
