package org.harbinger.io;

import java.util.Map;
import org.harbinger.api.Source;

/** How one file was read. Harbinger implements this; it may gain methods. */
public interface FileReading {
  Source source();

  /** Returns the number of data rows, before any join or choice of period. */
  int rows();

  /** Returns each property of the file that was guessed or given, such as its delimiter. */
  Map<String, String> properties();

  /** Returns, for each property, the command-line option that overrides it; empty text if none. */
  Map<String, String> overrides();
}
