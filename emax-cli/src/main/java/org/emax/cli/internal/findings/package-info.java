/** What each command found, as a summary, as JSON, as CSV and as a report. */
@NullMarked
package org.emax.cli.internal.findings;

import org.jspecify.annotations.NullMarked;
