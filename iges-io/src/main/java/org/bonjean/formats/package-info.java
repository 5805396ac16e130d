/** Opens a model file of any kind: unpacks it, recognises its format by content, and calls that format's reader. */
@NullMarked
package org.bonjean.formats;

import org.jspecify.annotations.NullMarked;
