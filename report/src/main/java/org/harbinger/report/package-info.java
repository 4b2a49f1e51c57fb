/** Pages of results, and their renderers. Not public API. */
@NullMarked
package org.harbinger.report;

import org.jspecify.annotations.NullMarked;
