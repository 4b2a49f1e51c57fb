/** Tests of whether one series, the cause, helps predict another, the effect. */
@NullMarked
package org.harbinger.api.causality;

import org.jspecify.annotations.NullMarked;
