/** Sweeps, reports and microbenchmarks. They are commands only: nothing is exported. */
module shunt.bench {
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires it.unimi.dsi.fastutil.core;
  requires java.management;
  requires jmh.core;
  requires org.agrona.core;
  requires shunt.mapf;
}
