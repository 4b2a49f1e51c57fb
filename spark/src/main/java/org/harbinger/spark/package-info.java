/** Runs Harbinger's jobs on Apache Spark. */
@NullMarked
package org.harbinger.spark;

import org.jspecify.annotations.NullMarked;
