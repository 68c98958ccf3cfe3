/** What the commands print: numbers, tables, summaries and progress. */
@NullMarked
package org.emax.cli.internal.text;

import org.jspecify.annotations.NullMarked;
