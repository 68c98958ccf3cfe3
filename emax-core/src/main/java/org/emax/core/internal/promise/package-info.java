/** Says why a promise cannot be kept, and what would do. */
@NullMarked
package org.emax.core.internal.promise;

import org.jspecify.annotations.NullMarked;
