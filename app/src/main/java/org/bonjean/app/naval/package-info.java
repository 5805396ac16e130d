/** Capacities, soundings, hydrostatics and cross curves as tables, for the command line, the report and the workbench. */
@NullMarked
package org.bonjean.app.naval;

import org.jspecify.annotations.NullMarked;
