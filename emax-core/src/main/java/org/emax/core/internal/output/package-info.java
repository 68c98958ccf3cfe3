/** Writes results and files. */
@NullMarked
package org.emax.core.internal.output;

import org.jspecify.annotations.NullMarked;
