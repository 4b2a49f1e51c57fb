/** Data, plug-in declarations and execution: what every other part builds on. */
@NullMarked
package org.harbinger.api;

import org.jspecify.annotations.NullMarked;
