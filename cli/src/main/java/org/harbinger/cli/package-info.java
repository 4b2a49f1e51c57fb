/** The commands: each parses options, calls the core and renders its result. Not public API. */
@NullMarked
package org.harbinger.cli;

import org.jspecify.annotations.NullMarked;
