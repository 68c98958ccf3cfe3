/** Approximation algorithms with proven factors, which the paper method runs. */
@NullMarked
package org.emax.api.rounding;

import org.jspecify.annotations.NullMarked;
