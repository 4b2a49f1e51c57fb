/** Contract tests that a plug-in's author inherits. */
module org.harbinger.testkit {
  requires transitive org.harbinger.api;
  requires transitive org.junit.jupiter.api;

  exports org.harbinger.testkit;
}
