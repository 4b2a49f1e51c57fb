/** Processes with known causal structure, for Monte Carlo studies. */
@NullMarked
package org.harbinger.models.process;

import org.jspecify.annotations.NullMarked;
