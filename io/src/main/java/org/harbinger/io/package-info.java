/** Reading data files as researchers have them. Start at {@link org.harbinger.io.Dataset}. */
@NullMarked
package org.harbinger.io;

import org.jspecify.annotations.NullMarked;
