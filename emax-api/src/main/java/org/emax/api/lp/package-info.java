/** Linear and mixed-integer models, and the solvers behind them. */
@NullMarked
package org.emax.api.lp;

import org.jspecify.annotations.NullMarked;
