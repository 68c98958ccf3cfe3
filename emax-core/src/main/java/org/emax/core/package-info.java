/** The library's front door, {@link org.emax.core.Emax}. */
@NullMarked
package org.emax.core;

import org.jspecify.annotations.NullMarked;
