package org.harbinger.cli;

import java.util.List;
import java.util.Locale;
import org.harbinger.api.InputException;

/** Finds the price and the volume by the names that data vendors give them. */
final class UsualColumns {
  /**
   * In order of preference: adjusted prices first. Names are compared without case or punctuation.
   */
  private static final List<String> PRICES =
      List.of(
          "adj(usted)?close|closeadj(usted)?|adjusted",
          "close|closelast|closeprice|closingprice|schlusskurs|schluss|cierre|clôture|終値|收盘价?|收盤價?|종가",
          "last|lastprice|price|prc|pxlast|kurs|zuletzt|цена");

  private static final List<String> VOLUMES =
      List.of("adj(usted)?volume", "volume|vol|volumen|pxvolume|totalvolume|出来高|成交量|거래량|объем");

  private UsualColumns() {}

  static String price(List<String> columns) {
    return find(columns, PRICES, "price");
  }

  static String volume(List<String> columns) {
    return find(columns, VOLUMES, "volume");
  }

  private static String find(List<String> columns, List<String> patterns, String what) {
    for (String pattern : patterns) {
      // A ticker or a file's name may stand before or after the word.
      for (String whole :
          List.of("(" + pattern + ")", ".*[ ._](" + pattern + ")|(" + pattern + ")[ ._].*")) {
        List<String> found =
            columns.stream()
                .filter(
                    name ->
                        (whole.startsWith("(")
                                ? name.replaceAll("[^\\p{L}]", "")
                                : name.replaceAll("(?i)(adj(usted)?)[ ._]+", "$1"))
                            .toLowerCase(Locale.ROOT)
                            .matches(whole))
                .toList();
        if (found.size() == 1) {
          return found.get(0);
        }
        if (found.size() > 1) {
          throw new InputException(
              "Several columns could be the "
                  + what
                  + " ("
                  + String.join(", ", found)
                  + "); choose one with --"
                  + what
                  + ".");
        }
      }
    }
    throw new InputException(
        "No column looks like a "
            + what
            + " among "
            + String.join(", ", columns)
            + "; name it with --"
            + what
            + ", or any two series with --pair A,B.");
  }
}
