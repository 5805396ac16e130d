@NullMarked
package org.bonjean.geometry.tessellate;

import org.jspecify.annotations.NullMarked;
