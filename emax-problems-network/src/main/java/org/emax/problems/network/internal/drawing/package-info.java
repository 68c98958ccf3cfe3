/** How the network problems look in a report. */
@NullMarked
package org.emax.problems.network.internal.drawing;

import org.jspecify.annotations.NullMarked;
