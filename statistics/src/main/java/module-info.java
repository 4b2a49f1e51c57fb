/** Dependence statistics and variance estimators. */
module org.harbinger.statistics {
  requires transitive org.harbinger.api;

  exports org.harbinger.statistics;

  provides org.harbinger.api.Plugin with
      org.harbinger.statistics.DiksPanchenko,
      org.harbinger.statistics.HiemstraJones,
      org.harbinger.statistics.BaekBrock,
      org.harbinger.statistics.HacVariance,
      org.harbinger.statistics.FirstTermVariance,
      org.harbinger.statistics.IidVariance;
}
