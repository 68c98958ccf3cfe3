/** The paper's linear programs and algorithms for facility location and k-center. */
@NullMarked
package org.emax.problems.clustering.internal.rounding;

import org.jspecify.annotations.NullMarked;
