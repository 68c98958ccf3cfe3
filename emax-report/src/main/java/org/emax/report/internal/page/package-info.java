/** The text, tables and charts of a report, which read without scripts. */
@NullMarked
package org.emax.report.internal.page;

import org.jspecify.annotations.NullMarked;
