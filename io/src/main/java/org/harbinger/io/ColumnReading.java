package org.harbinger.io;

import org.harbinger.api.Series;

/**
 * What one numeric column holds in the rows in use. Harbinger implements this; it may gain methods.
 */
public interface ColumnReading {
  /** Returns the values that could be read, oldest first. */
  Series values();

  /** Returns the 1-based position among all files' columns. */
  int position();

  int missing();

  /** Returns the number of cells that are neither a finite number nor missing. */
  int bad();

  char decimalMark();
}
