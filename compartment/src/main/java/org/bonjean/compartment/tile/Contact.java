package org.bonjean.compartment.tile;

import org.bonjean.geometry.Vec3;

/**
 * A tile that a side lies along.
 *
 * @param width how far apart the true surfaces are at the position, where they are nearest
 * @param nearest the least distance between the side and the flat tile
 * @param highest the greatest distance of the side from the tile's plane
 * @param cosine of the angle between the two tiles' planes
 */
public record Contact(int tile, double width, double nearest, double highest, Vec3 position, double cosine) {}
