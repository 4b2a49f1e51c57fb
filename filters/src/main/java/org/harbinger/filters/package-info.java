/** The built-in prefilters, as plug-ins. */
@NullMarked
package org.harbinger.filters;

import org.jspecify.annotations.NullMarked;
