/** Numerical building blocks for the other modules. Not public API: anything here may change. */
@NullMarked
package org.harbinger.numerics.internal;

import org.jspecify.annotations.NullMarked;
