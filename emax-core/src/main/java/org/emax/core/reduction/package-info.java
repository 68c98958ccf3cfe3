/**
 * The three reductions of Hershkowitz, Ravi and Singla, "Prepare for the Expected Worst". Each works on any problem, and
 * alone, around a solver of your own.
 */
@NullMarked
package org.emax.core.reduction;

import org.jspecify.annotations.NullMarked;
