package shunt.bench.study;

/** The paper's three families of instances: its sets AG, OBS and WH. */
enum Suite {
  RANDOM("AG"),
  OBSTACLES("OBS"),
  WAREHOUSE("WH");

  final String label;

  Suite(String label) {
    this.label = label;
  }
}
