/** How the clustering problems look in a report. */
@NullMarked
package org.emax.problems.clustering.internal.drawing;

import org.jspecify.annotations.NullMarked;
