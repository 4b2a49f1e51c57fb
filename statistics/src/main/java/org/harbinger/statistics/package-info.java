/** The built-in statistics and variance estimators, as plug-ins. */
@NullMarked
package org.harbinger.statistics;

import org.jspecify.annotations.NullMarked;
