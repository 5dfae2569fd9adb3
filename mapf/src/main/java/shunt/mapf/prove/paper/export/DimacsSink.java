package shunt.mapf.prove.paper.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes each clause as a line, as it comes. Some readers take no comment among the clauses. */
final class DimacsSink extends CountingSink {
  private static final int CHUNK = 1 << 15;

  private final Writer out;
  private final StringBuilder text = new StringBuilder();
  private String prefix;

  /** Begins each clause with {@code prefix}: nothing for CNF, a weight and a space for WCNF. */
  DimacsSink(Writer out, String prefix) {
    this.out = out;
    this.prefix = prefix;
  }

  void setPrefix(String prefix) {
    this.prefix = prefix;
  }

  @Override
  public void addClause(int[] literals, int size) {
    text.append(prefix);
    for (int i = 0; i < size; i++) {
      text.append(literals[i]).append(' ');
    }
    text.append("0\n");
    if (text.length() >= CHUNK) {
      flush();
    }
  }

  void flush() {
    try {
      out.append(text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    text.setLength(0);
  }
}
