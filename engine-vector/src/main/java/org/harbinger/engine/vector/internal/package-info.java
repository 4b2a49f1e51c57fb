/** The Vector API kernel. Not public API. */
@NullMarked
package org.harbinger.engine.vector.internal;

import org.jspecify.annotations.NullMarked;
