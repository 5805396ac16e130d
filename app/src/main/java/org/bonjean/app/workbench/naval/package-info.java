/** The panels for capacities, soundings, hydrostatics and cross curves, each with its view model. */
@NullMarked
package org.bonjean.app.workbench.naval;

import org.jspecify.annotations.NullMarked;
