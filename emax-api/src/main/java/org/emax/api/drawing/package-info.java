/** How a problem looks in a report: plain data, which the report lays out and draws. */
@NullMarked
package org.emax.api.drawing;

import org.jspecify.annotations.NullMarked;
