/** Transformations applied to series before a test or a fit. */
@NullMarked
package org.harbinger.api.filter;

import org.jspecify.annotations.NullMarked;
