/** Optimal multi-agent path finding. Start at {@link shunt.mapf.MapfSolver}. */
@SuppressWarnings("module") // The module that is granted packages is built after this one.
module shunt.mapf {
  requires transitive shunt.maxsat;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.dataformat.csv;
  requires com.fasterxml.jackson.dataformat.yaml;
  requires info.picocli;
  requires it.unimi.dsi.fastutil.core;
  requires java.desktop;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;
  requires org.yaml.snakeyaml;

  exports shunt.mapf;
  exports shunt.mapf.file;
  exports shunt.mapf.model;
  exports shunt.mapf.schedule;
  exports shunt.mapf.validator;
  exports shunt.mapf.viewer;
  exports shunt.mapf.writer;
  exports shunt.mapf.cli to
      shunt.bench;
  exports shunt.mapf.cli.process to
      shunt.bench;
  exports shunt.mapf.viewer.page to
      shunt.bench;
  exports shunt.mapf.prove.grow to
      shunt.bench;
  exports shunt.mapf.prove.grow.formula to
      shunt.bench;
  exports shunt.mapf.prove.paper.amo to
      shunt.bench;
  exports shunt.mapf.prove.paper.encoding to
      shunt.bench;
  exports shunt.mapf.generate to
      shunt.bench;
  exports shunt.mapf.io to
      shunt.bench;
  exports shunt.mapf.io.table to
      shunt.bench;
  exports shunt.mapf.io.text to
      shunt.bench;
  exports shunt.mapf.problem to
      shunt.bench;
  exports shunt.mapf.jobs to
      shunt.bench;
  exports shunt.mapf.prove to
      shunt.bench;
  exports shunt.mapf.prove.paper.asp to
      shunt.bench;
  exports shunt.mapf.prove.paper.horizon to
      shunt.bench;

  opens shunt.mapf.cli to
      info.picocli;
  opens shunt.mapf.cli.engine to
      info.picocli;
  opens shunt.mapf.cli.serve to
      info.picocli;
  opens shunt.mapf.cli.mapf to
      info.picocli;
}
