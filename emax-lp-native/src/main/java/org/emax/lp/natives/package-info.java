/** What the bundled backends share: loading native libraries, and stopping native work. Not API. */
@NullMarked
package org.emax.lp.natives;

import org.jspecify.annotations.NullMarked;
