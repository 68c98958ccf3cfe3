/** Instance generators and benchmarks. Not API. */
@NullMarked
package org.emax.bench.internal;

import org.jspecify.annotations.NullMarked;
