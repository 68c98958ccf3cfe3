/** Reads a problem's tables from CSV and GraphML files. */
@NullMarked
package org.emax.core.internal.input.table;

import org.jspecify.annotations.NullMarked;
