/** Optional oracles and neighbourhoods by which a problem speeds up the auto method. */
@NullMarked
package org.emax.api.search;

import org.jspecify.annotations.NullMarked;
