/** MSU3, LSU and OLL on a live SAT solver. */
@SuppressWarnings("module") // The modules that are granted a package are built after this one.
module shunt.maxsat {
  requires transitive shunt.sat;
  requires it.unimi.dsi.fastutil.core;

  exports shunt.maxsat;
  exports shunt.maxsat.cardinality to
      shunt.mapf;
  exports shunt.maxsat.wcnf to
      shunt.mapf;
}
