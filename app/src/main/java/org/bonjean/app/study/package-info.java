/**
 * The spacing study of Park (2014): each compartment's properties at fixed spacings and by the adaptive method, with
 * their errors against a table of CAD values.
 */
@NullMarked
package org.bonjean.app.study;

import org.jspecify.annotations.NullMarked;
