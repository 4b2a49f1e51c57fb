/** Runnable examples of Harbinger as a library. */
@NullMarked
package org.harbinger.examples;

import org.jspecify.annotations.NullMarked;
