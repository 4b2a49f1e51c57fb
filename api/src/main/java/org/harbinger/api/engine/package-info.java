/** The compute back end: neighbour counts and sums in delay-embedded spaces. */
@NullMarked
package org.harbinger.api.engine;

import org.jspecify.annotations.NullMarked;
