/** Triangle meshes, their edge table and spatial index, and the repairs that need no surface: welding and zipping. */
@NullMarked
package org.bonjean.geometry.mesh;

import org.jspecify.annotations.NullMarked;
