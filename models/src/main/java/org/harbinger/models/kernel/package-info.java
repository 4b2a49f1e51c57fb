/** The kernel estimate of a conditional density. */
@NullMarked
package org.harbinger.models.kernel;

import org.jspecify.annotations.NullMarked;
