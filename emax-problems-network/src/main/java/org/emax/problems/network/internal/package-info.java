/** Graph primitives and formulations behind the network problems. Not API. */
@NullMarked
package org.emax.problems.network.internal;

import org.jspecify.annotations.NullMarked;
