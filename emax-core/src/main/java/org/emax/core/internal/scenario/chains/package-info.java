/** Local search on the whole-numbered helpers of one scenario. Not API. */
@NullMarked
package org.emax.core.internal.scenario.chains;

import org.jspecify.annotations.NullMarked;
