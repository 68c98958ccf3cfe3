/** The entry point of the emax command. */
@NullMarked
package org.emax.cli;

import org.jspecify.annotations.NullMarked;
