/** Writers for the command line. Not public API: the formats are the contract. */
@NullMarked
package org.harbinger.io.internal;

import org.jspecify.annotations.NullMarked;
