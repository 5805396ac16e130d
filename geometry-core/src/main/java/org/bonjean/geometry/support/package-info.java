/**
 * Containers and threads that know no geometry: lists and buckets of plain numbers, disjoint sets, and loops over all
 * cores whose results do not depend on the number of threads.
 */
@NullMarked
package org.bonjean.geometry.support;

import org.jspecify.annotations.NullMarked;
