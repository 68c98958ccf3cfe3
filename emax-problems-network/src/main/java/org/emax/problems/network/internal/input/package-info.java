/** How the network problems are read. */
@NullMarked
package org.emax.problems.network.internal.input;

import org.jspecify.annotations.NullMarked;
