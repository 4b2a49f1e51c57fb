/** Results as text, Markdown and LaTeX. Not public API: the command line is its one user. */
@SuppressWarnings("module")
module org.harbinger.report {
  requires transitive org.harbinger.api;

  exports org.harbinger.report to
      org.harbinger.cli;
}
