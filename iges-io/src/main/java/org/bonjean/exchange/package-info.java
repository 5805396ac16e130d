/** What every reader of model files is given and gives back. */
@NullMarked
package org.bonjean.exchange;

import org.jspecify.annotations.NullMarked;
