package org.harbinger.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** Standard output for results, and standard error for progress, warnings and errors. */
final class Terminal {
  final Writer out;
  final PrintWriter err;
  final ProgressLine progress;
  final Startup startup = new Startup();

  /** Progress is shown only if {@code interactive}, that is, if standard error is a terminal. */
  Terminal(Writer out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    progress =
        new ProgressLine(
            interactive ? err : new PrintWriter(Writer.nullWriter()), System::nanoTime);
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> say("warning: " + warning));
  }

  int fail(int exitCode, String message) {
    say("error: " + message);
    return exitCode;
  }

  void say(String line) {
    progress.clear();
    err.println(line.replaceAll("\\p{Cc}", " "));
    err.flush();
  }
}
