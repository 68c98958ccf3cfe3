/** The paper's linear programs and roundings for Steiner tree, spanning tree and min-cut. */
@NullMarked
package org.emax.problems.network.internal.rounding;

import org.jspecify.annotations.NullMarked;
