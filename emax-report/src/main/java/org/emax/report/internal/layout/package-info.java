/** Gives every place of a drawing a position. */
@NullMarked
package org.emax.report.internal.layout;

import org.jspecify.annotations.NullMarked;
