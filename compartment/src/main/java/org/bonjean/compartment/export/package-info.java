/**
 * Turns a compartment into a closed solid for other programs.
 *
 * <p>{@link org.bonjean.compartment.export.SolidMesh} makes triangles: it rounds the compartment's mesh to the file's
 * precision, and repairs what the rounding breaks. {@link org.bonjean.compartment.export.SolidFaces} makes trimmed faces
 * on the model's own surfaces, which meet within a sewing tolerance:
 *
 * <ol>
 *   <li>{@code ShellBuilder} copies the compartment's walls as {@code ShellFace}s and {@code HalfEdge}s. A half-edge holds
 *       points in space and their feet, the parameters of their projections on the face's {@code Chart}.
 *   <li>{@code EdgeFitter} moves each edge to where its surfaces cross, or onto a rim, which is a side of a surface's domain.
 *   <li>{@code ShellCleaner} and {@code LoopSplitter} remove the slivers, short edges and crossings that cannot be sewn.
 *   <li>{@code Stitcher} makes the curve that two faces share, or bridges them with {@code Strips} where they lie apart.
 *   <li>{@code Trimmer} makes the trimmed faces, with their normals outward.
 * </ol>
 */
@NullMarked
package org.bonjean.compartment.export;

import org.jspecify.annotations.NullMarked;
