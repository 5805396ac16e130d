/** Reads and writes IGES 5.3. Lines become entities, entities become placed parts, and each part becomes faces. */
@NullMarked
package org.bonjean.iges;

import org.jspecify.annotations.NullMarked;
