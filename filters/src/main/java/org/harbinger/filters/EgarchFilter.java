package org.harbinger.filters;

import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.filter.Prefilter;

/** The prefilter {@code egarch}, which takes the options of the model of that name. */
public final class EgarchFilter extends Plugin<Prefilter> {
  public EgarchFilter() {
    super(
        Prefilter.class, "egarch", "Standardised residuals of the model egarch; takes its options");
  }

  @Override
  public boolean forwardsOptions() {
    return true;
  }

  @Override
  public Prefilter create(Options options, PluginContext context) {
    return ModelResiduals.of(options.forwardTo(id()), true, context);
  }
}
