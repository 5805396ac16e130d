/**
 * A closed hull from offsets or a lines plan, after Jang, Lee and Kim. The port side becomes a network of cubic edges;
 * its cells are cut to three or four sides and filled with Coons patches that share a tangent ribbon along each edge.
 * Lines athwartships close the bottom, transom and deck. {@link org.bonjean.hullform.loft.Loft} is the way in.
 */
@NullMarked
package org.bonjean.hullform.loft;

import org.jspecify.annotations.NullMarked;
