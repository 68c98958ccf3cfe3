/** The options that several commands share, and their values. */
@NullMarked
package org.emax.cli.internal.options;

import org.jspecify.annotations.NullMarked;
