/** Models of a series' one-step conditional density, their fits, and what is computed from them. */
@NullMarked
package org.harbinger.api.model;

import org.jspecify.annotations.NullMarked;
