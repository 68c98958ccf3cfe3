/** Helpers of the API's own classes. Not API. */
@NullMarked
package org.emax.api.internal;

import org.jspecify.annotations.NullMarked;
