/** The classical k-center problem, as set covers radius by radius. Not API. */
@NullMarked
package org.emax.problems.clustering.internal.center.radius;

import org.jspecify.annotations.NullMarked;
