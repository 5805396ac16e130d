/** What the stations cut: the tiles and typed planes, their true surfaces, and the places where they miss each other. */
@NullMarked
package org.bonjean.compartment.section.faces;

import org.jspecify.annotations.NullMarked;
