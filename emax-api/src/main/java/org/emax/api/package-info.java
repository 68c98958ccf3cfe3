/** Two-stage covering problems, objectives, plans and results. */
@NullMarked
package org.emax.api;

import org.jspecify.annotations.NullMarked;
