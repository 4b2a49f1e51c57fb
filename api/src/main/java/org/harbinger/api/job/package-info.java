/** Long work as independent, seeded jobs, whose results depend on neither threads nor machines. */
@NullMarked
package org.harbinger.api.job;

import org.jspecify.annotations.NullMarked;
