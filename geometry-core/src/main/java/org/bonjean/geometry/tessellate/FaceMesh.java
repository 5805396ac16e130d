package org.bonjean.geometry.tessellate;

import org.bonjean.geometry.mesh.TriangleMesh;

/**
 * A face as triangles, whose points lie on its surface and whose normals follow the surface's.
 *
 * @param uv the u, v pair of each point
 * @param borderNext for each point the next one along the face's border, with the face to the left; -1 inside the face
 * @param borderMiddles for each border point, as x, y, z, the true border's point halfway to the next
 */
public record FaceMesh(TriangleMesh mesh, double[] uv, int[] borderNext, double[] borderMiddles) {}
