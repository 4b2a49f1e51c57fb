package org.harbinger.api.model;

import org.harbinger.api.EstimationException;
import org.harbinger.api.InputException;
import org.harbinger.api.Table;

/** Extension point: a family of densities for the next observation, given the past. */
public interface ConditionalDensityModel {
  /**
   * Estimates the model on all columns of a table.
   *
   * @throws InputException if the data do not suit the model
   * @throws EstimationException if the estimate is not defined or did not converge
   */
  Fit fit(Table data, FitContext context);

  /**
   * Rebuilds a density from its {@link FittedDensity#values} and the data it was fitted to. Users
   * keep saved models, so later releases of a plug-in must still read what earlier ones wrote.
   *
   * @throws InputException if the values are not this model's
   */
  FittedDensity restore(ModelValues values, Table data);

  /**
   * Fits simulated data with the original's specification or bandwidth, perhaps starting from it.
   */
  default FittedDensity refit(FittedDensity original, Table data, FitContext context) {
    return fit(data, context).density();
  }

  /**
   * Returns whether it models one series at a time. As a prefilter, it is then fitted to each
   * column.
   */
  default boolean isUnivariate() {
    return false;
  }
}
