/** Places the stations, links their regions by witnesses, and gathers the linked regions into spaces. */
@NullMarked
package org.bonjean.compartment.section.link;

import org.jspecify.annotations.NullMarked;
