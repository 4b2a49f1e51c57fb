package org.harbinger.models;

import java.util.List;
import org.harbinger.api.Option;
import org.harbinger.api.model.Parameter;

/**
 * The three kinds of standard error of a maximum-likelihood estimate; each is NaN where undefined.
 */
public record StandardErrors(double hessian, double outerProduct, double sandwich) {
  public static final Option<String> KIND =
      Option.choice("se", List.of("hessian", "opg", "sandwich"), "the standard error shown first");

  public Parameter of(String name, double estimate, String kind) {
    return Parameter.of(
            name,
            estimate,
            kind.equals("hessian") ? hessian : kind.equals("opg") ? outerProduct : sandwich)
        .withDetail("seHessian", hessian)
        .withDetail("seOpg", outerProduct)
        .withDetail("seSandwich", sandwich);
  }
}
