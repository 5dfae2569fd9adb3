package shunt.mapf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** Standard output for long texts: a closed pipe or full disk ends the writing at once. */
final class CheckedOutput extends Writer {
  private final PrintWriter out;

  CheckedOutput(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    out.write(text, offset, length);
    flush();
  }

  @Override
  public void flush() throws IOException {
    if (out.checkError()) {
      throw new IOException("cannot write to standard output");
    }
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
