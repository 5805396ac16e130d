package org.bonjean.geometry.brep;

import org.bonjean.geometry.Transform;

/** A piece of plating of no thickness. Its normal means nothing. */
public sealed interface Sheet permits Face, Facets {
    Label label();

    Sheet withLabel(Label other);

    Sheet transformed(Transform transform);
}
