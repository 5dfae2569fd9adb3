package shunt.mapf.cli.process;

import java.io.PrintWriter;

/** Prints a summary for people: a label and a value on each line. */
public final class Table {
  private static final int LABEL_WIDTH = 14;

  private final PrintWriter out;

  public Table(PrintWriter out) {
    this.out = out;
  }

  public void row(String label, Object value) {
    out.println(
        label + " ".repeat(LABEL_WIDTH - label.length()) + Failures.printable(value.toString()));
  }
}
