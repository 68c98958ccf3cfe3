/** The backends that run SCIP. */
@NullMarked
package org.emax.lp.scip.internal;

import org.jspecify.annotations.NullMarked;
