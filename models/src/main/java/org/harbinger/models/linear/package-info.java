/** The vector autoregression. */
@NullMarked
package org.harbinger.models.linear;

import org.jspecify.annotations.NullMarked;
