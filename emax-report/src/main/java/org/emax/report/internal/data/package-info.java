/** What the page's scripts read: the map and each scenario's rentals, packed to a size limit. */
@NullMarked
package org.emax.report.internal.data;

import org.jspecify.annotations.NullMarked;
