/** The auto method's searches and bounds for k-center. */
@NullMarked
package org.emax.problems.clustering.internal.center;

import org.jspecify.annotations.NullMarked;
