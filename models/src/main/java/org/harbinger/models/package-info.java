/** What the models share. Neither this package nor those below it are public API. */
@NullMarked
package org.harbinger.models;

import org.jspecify.annotations.NullMarked;
