/** How the clustering problems are read. */
@NullMarked
package org.emax.problems.clustering.internal.input;

import org.jspecify.annotations.NullMarked;
