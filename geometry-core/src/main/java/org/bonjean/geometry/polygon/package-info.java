@NullMarked
package org.bonjean.geometry.polygon;

import org.jspecify.annotations.NullMarked;
