/** k-center's plans, by swaps. Not API. */
@NullMarked
package org.emax.problems.clustering.internal.center.swap;

import org.jspecify.annotations.NullMarked;
