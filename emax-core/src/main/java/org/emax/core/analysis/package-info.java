/** Questions that take several solves: what a given plan costs, and how the answer depends on the attitude to risk. */
@NullMarked
package org.emax.core.analysis;

import org.jspecify.annotations.NullMarked;
