/** Triangle meshes, polygon triangulation and the spatial index. */
@NullMarked
package org.bonjean.geometry.mesh;

import org.jspecify.annotations.NullMarked;
