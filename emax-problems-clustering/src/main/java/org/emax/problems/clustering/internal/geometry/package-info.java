/** Which sites are near a client, without a table of all distances. Not API. */
@NullMarked
package org.emax.problems.clustering.internal.geometry;

import org.jspecify.annotations.NullMarked;
