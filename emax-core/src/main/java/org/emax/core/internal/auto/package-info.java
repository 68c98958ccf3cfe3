/** The auto method: generic engines for plans and bounds, driven by a problem's oracles. Not API. */
@NullMarked
package org.emax.core.internal.auto;

import org.jspecify.annotations.NullMarked;
