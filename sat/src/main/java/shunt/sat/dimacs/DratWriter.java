package shunt.sat.dimacs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import shunt.sat.ProofSink;

/** Writes a proof as DRAT text. A failure to write is thrown as {@link UncheckedIOException}. */
public final class DratWriter implements ProofSink {
  private final Writer out;
  private final Numbering numbering;
  private final StringBuilder line = new StringBuilder();

  /** Creates a writer that uses the file's numbers. The caller flushes and closes {@code out}. */
  public DratWriter(Writer out, Numbering numbering) {
    this.out = out;
    this.numbering = numbering;
  }

  @Override
  public void add(int[] literals, int size) {
    write("", literals, size);
  }

  @Override
  public void delete(int[] literals, int size) {
    write("d ", literals, size);
  }

  private void write(String prefix, int[] literals, int size) {
    line.setLength(0);
    line.append(prefix);
    for (int i = 0; i < size; i++) {
      line.append(numbering.toFile(literals[i])).append(' ');
    }
    try {
      out.append(line.append("0\n"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
