package org.harbinger.api.filter;

/** A prefilter's link to the run it is part of. Harbinger implements this; it may gain methods. */
public interface FilterContext {
  /** Returns whether the user allows rows without a usable value to be dropped. */
  boolean dropsMissing();

  /** Records a number that the filter chose or estimated for a column. */
  void record(String column, String name, double value);

  /** Tells the user something, such as how many rows were dropped. */
  void warn(String message);
}
