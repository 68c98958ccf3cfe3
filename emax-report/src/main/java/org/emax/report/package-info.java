/** Reports: one HTML file each, which works offline. */
@NullMarked
package org.emax.report;

import org.jspecify.annotations.NullMarked;
