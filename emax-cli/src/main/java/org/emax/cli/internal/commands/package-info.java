/** One class for each command. */
@NullMarked
package org.emax.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
