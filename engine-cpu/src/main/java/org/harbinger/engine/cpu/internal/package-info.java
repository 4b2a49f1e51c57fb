/** The engines' shared algorithms. Not public API: anything here may change. */
@NullMarked
package org.harbinger.engine.cpu.internal;

import org.jspecify.annotations.NullMarked;
