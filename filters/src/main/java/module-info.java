/** Prefilters. */
module org.harbinger.filters {
  requires transitive org.harbinger.api;

  exports org.harbinger.filters;

  provides org.harbinger.api.Plugin with
      org.harbinger.filters.LogFilter,
      org.harbinger.filters.DiffFilter,
      org.harbinger.filters.LogReturnFilter,
      org.harbinger.filters.StandardizeFilter,
      org.harbinger.filters.UniformFilter;
}
