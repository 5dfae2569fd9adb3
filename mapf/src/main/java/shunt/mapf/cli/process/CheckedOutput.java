package shunt.mapf.cli.process;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** Standard output for long texts: a closed pipe or full disk ends the writing at once. */
public final class CheckedOutput extends Writer {
  /** Standard output takes no more. */
  public static final class Lost extends IOException {
    private static final long serialVersionUID = 1;

    private Lost() {
      super("cannot write to standard output");
    }
  }

  private final PrintWriter out;

  public CheckedOutput(PrintWriter out) {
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
      throw new Lost();
    }
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
