/** The portable neighbour engine. */
@NullMarked
package org.harbinger.engine.cpu;

import org.jspecify.annotations.NullMarked;
