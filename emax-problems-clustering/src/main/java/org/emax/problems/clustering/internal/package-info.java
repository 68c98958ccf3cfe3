/** Formulations and shared structures behind the clustering problems. Not API. */
@NullMarked
package org.emax.problems.clustering.internal;

import org.jspecify.annotations.NullMarked;
