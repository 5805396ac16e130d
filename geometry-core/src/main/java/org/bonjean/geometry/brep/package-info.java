/** A surface model as a CAD system hands it over: loose faces, each a surface bounded by loops of edges. */
@NullMarked
package org.bonjean.geometry.brep;

import org.jspecify.annotations.NullMarked;
