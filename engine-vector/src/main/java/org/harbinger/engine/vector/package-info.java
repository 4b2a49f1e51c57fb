/** The neighbour engine on SIMD instructions. */
@NullMarked
package org.harbinger.engine.vector;

import org.jspecify.annotations.NullMarked;
