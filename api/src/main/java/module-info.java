/** Harbinger's value types and extension points. */
module org.harbinger.api {
  requires static transitive org.jspecify;

  exports org.harbinger.api;
  exports org.harbinger.api.causality;
  exports org.harbinger.api.engine;
  exports org.harbinger.api.filter;
  exports org.harbinger.api.job;
  exports org.harbinger.api.model;
}
