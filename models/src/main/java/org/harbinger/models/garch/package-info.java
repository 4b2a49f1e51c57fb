/** GARCH and EGARCH. */
@NullMarked
package org.harbinger.models.garch;

import org.jspecify.annotations.NullMarked;
