/** Facility location and k-center. */
@NullMarked
package org.emax.problems.clustering;

import org.jspecify.annotations.NullMarked;
