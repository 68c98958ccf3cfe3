/** Helpers shared across the core. Not API. */
@NullMarked
package org.emax.core.internal;

import org.jspecify.annotations.NullMarked;
