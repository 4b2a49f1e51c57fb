/**
 * Contract tests for every extension point. Start at {@link org.harbinger.testkit.PluginContract}.
 */
@NullMarked
package org.harbinger.testkit;

import org.jspecify.annotations.NullMarked;
