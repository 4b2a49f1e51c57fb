/** The {@link org.harbinger.core.Harbinger} entry point and the settings of its analyses. */
@NullMarked
package org.harbinger.core;

import org.jspecify.annotations.NullMarked;
