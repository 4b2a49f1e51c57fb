/** Benchmarks. Each target is a ratio of two times measured in one run. */
@NullMarked
package org.harbinger.benchmarks;

import org.jspecify.annotations.NullMarked;
