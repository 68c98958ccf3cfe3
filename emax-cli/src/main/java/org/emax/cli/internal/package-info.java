/** Dispatches a command line, and turns its outcome into an exit code. */
@NullMarked
package org.emax.cli.internal;

import org.jspecify.annotations.NullMarked;
