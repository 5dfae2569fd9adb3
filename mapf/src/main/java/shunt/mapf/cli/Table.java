package shunt.mapf.cli;

import java.io.PrintWriter;

/** Prints a summary for people: a label and a value on each line. */
final class Table {
  private static final int LABEL_WIDTH = 14;

  private final PrintWriter out;

  Table(PrintWriter out) {
    this.out = out;
  }

  void row(String label, Object value) {
    out.println(
        label + " ".repeat(LABEL_WIDTH - label.length()) + Failures.printable(value.toString()));
  }
}
