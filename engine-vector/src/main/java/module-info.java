/** Vector API kernels for the neighbour engine. */
module org.harbinger.engine.vector {
  requires transitive org.harbinger.api;
  requires org.harbinger.engine.cpu;
  requires static jdk.incubator.vector;
  requires static jdk.management;

  exports org.harbinger.engine.vector;

  provides org.harbinger.api.Plugin with
      org.harbinger.engine.vector.VectorEngine;
}
