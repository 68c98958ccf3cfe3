/** The paper method: the reductions, the truncated linear program, and a plugin's rounding. */
@NullMarked
package org.emax.core.internal.paper;

import org.jspecify.annotations.NullMarked;
