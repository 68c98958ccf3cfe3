/** The backend that runs HiGHS. */
@NullMarked
package org.emax.lp.highs.internal;

import org.jspecify.annotations.NullMarked;
