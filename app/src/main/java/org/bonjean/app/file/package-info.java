/** Reading and writing the user's files, so that a failure loses nothing and is explained in plain words. */
@NullMarked
package org.bonjean.app.file;

import org.jspecify.annotations.NullMarked;
