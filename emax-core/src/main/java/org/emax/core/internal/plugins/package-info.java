/** Finds plugins, assembles what they add, and names the one at fault. */
@NullMarked
package org.emax.core.internal.plugins;

import org.jspecify.annotations.NullMarked;
