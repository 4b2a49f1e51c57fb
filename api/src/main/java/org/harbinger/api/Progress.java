package org.harbinger.api;

/** Hears how far long work has come. Any worker thread may call it, often. */
@FunctionalInterface
public interface Progress {
  /**
   * Reports progress.
   *
   * @param step the current step, in words
   * @param fraction the share of that step that is done, from 0 to 1
   */
  void update(String step, double fraction);
}
