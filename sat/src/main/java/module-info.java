/** An incremental CDCL SAT solver with native at-most-one constraints. */
@SuppressWarnings("module") // The modules that are granted a package are built after this one.
module shunt.sat {
  requires static transitive org.jspecify;
  requires it.unimi.dsi.fastutil.core;

  exports shunt.sat;
  exports shunt.sat.dimacs to
      shunt.maxsat,
      shunt.mapf;
  exports shunt.sat.extension to
      shunt.mapf;
  exports shunt.sat.replay to
      shunt.bench;
  exports shunt.sat.store to
      shunt.bench;
}
