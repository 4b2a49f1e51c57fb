/** Results as text, Markdown and LaTeX. Not public API: the command line is its one user. */
@SuppressWarnings({"module", "requires-automatic"})
module org.harbinger.report {
  requires transitive org.harbinger.api;
  requires java.desktop;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;

  exports org.harbinger.report to
      org.harbinger.cli;
}
