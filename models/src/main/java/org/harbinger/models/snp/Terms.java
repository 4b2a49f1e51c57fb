package org.harbinger.models.snp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.harbinger.api.InputException;

/** The terms of a polynomial, as lists of the variables that they multiply, lowest degree first. */
final class Terms {
  private static final int MOST = 20_000;

  private Terms() {}

  /** Lists the terms up to a degree, less the interactions in the top {@code dropped} degrees. */
  static int[][] of(int variables, int degree, int dropped) {
    List<int[]> terms = new ArrayList<>();
    terms.add(new int[0]);
    for (int i = 0; i < terms.size(); i++) {
      int[] term = terms.get(i);
      for (int variable = term.length == 0 ? 0 : term[term.length - 1];
          term.length < degree && variable < variables;
          variable++) {
        int[] longer = Arrays.copyOf(term, term.length + 1);
        longer[term.length] = variable;
        if (longer[0] == variable || longer.length <= degree - dropped) {
          terms.add(longer);
        }
      }
      if (terms.size() > MOST) {
        throw new InputException(
            "The SNP polynomial has too many parameters for any sample; lower kz, kx or lp.");
      }
    }
    return terms.toArray(int[][]::new);
  }

  static String name(String variable, int[] term) {
    return term.length == 0
        ? "1"
        : Arrays.stream(term)
            .mapToObj(index -> variable + (index + 1))
            .collect(Collectors.joining());
  }
}
