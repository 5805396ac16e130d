@NullMarked
package org.bonjean.geometry.support;

import org.jspecify.annotations.NullMarked;
