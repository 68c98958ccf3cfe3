/** What a running command needs: its clock, its instance and its outputs. */
@NullMarked
package org.emax.cli.internal.run;

import org.jspecify.annotations.NullMarked;
