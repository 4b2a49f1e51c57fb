package org.harbinger.api;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.function.IntFunction;

/** The strictly increasing times of a table's rows, without a zone. Immutable. */
public final class Timeline implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long SECONDS_PER_DAY = 86_400;

  private final long[] seconds;
  private final int[] nanos;
  private final boolean daily;

  private Timeline(long[] seconds, int[] nanos) {
    this.seconds = seconds;
    this.nanos = nanos;
    boolean midnights = true;
    for (int i = 0; i < seconds.length; i++) {
      midnights &= seconds[i] % SECONDS_PER_DAY == 0 && nanos[i] == 0;
      if (i > 0
          && (seconds[i] < seconds[i - 1]
              || (seconds[i] == seconds[i - 1] && nanos[i] <= nanos[i - 1]))) {
        throw new InputException(
            "Times must increase, but row "
                + (i + 1)
                + " ("
                + get(i)
                + ") is not after row "
                + i
                + "; sort the rows, oldest first.");
      }
    }
    daily = midnights;
  }

  /**
   * Collects the time of each row.
   *
   * @throws InputException unless the times strictly increase
   */
  public static Timeline of(int length, IntFunction<LocalDateTime> timeOfRow) {
    long[] seconds = new long[length];
    int[] nanos = new int[length];
    for (int row = 0; row < length; row++) {
      LocalDateTime time = timeOfRow.apply(row);
      seconds[row] = time.toEpochSecond(ZoneOffset.UTC);
      nanos[row] = time.getNano();
    }
    return new Timeline(seconds, nanos);
  }

  public int length() {
    return seconds.length;
  }

  public LocalDateTime get(int row) {
    return LocalDateTime.ofEpochSecond(seconds[row], nanos[row], ZoneOffset.UTC);
  }

  /** Returns the time in ISO 8601: just the date when every row is at midnight. */
  public String format(int row) {
    return daily
        ? get(row).toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(get(row));
  }

  Timeline rows(int[] rows) {
    return of(rows.length, i -> get(rows[i]));
  }
}
