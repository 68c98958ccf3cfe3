/**
 * How a problem is read. A {@link org.emax.api.input.ProblemType} declares its tables and parameters once, and gets
 * JSON, CSV, command-line options and checks from that. An {@link org.emax.api.input.InstanceFormat} adds a file format.
 */
@NullMarked
package org.emax.api.input;

import org.jspecify.annotations.NullMarked;
