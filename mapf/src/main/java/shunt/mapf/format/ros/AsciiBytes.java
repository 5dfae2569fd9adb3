package shunt.mapf.format.ros;

import java.io.IOException;
import java.io.InputStream;
import shunt.mapf.io.text.TextFile;

/** Decoded text as bytes again, with a question mark for whatever is not ASCII. */
final class AsciiBytes extends InputStream {
  private final TextFile text;

  AsciiBytes(TextFile text) {
    this.text = text;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0];
  }

  @Override
  public int read(byte[] target, int offset, int wanted) throws IOException {
    char[] characters = new char[wanted];
    int count = text.read(characters, 0, wanted);
    for (int i = 0; i < count; i++) {
      target[offset + i] = (byte) (characters[i] < 0x80 ? characters[i] : '?');
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
