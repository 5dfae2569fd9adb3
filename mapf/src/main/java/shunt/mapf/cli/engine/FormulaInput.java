package shunt.mapf.cli.engine;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Turns a formula's bytes into ASCII, by what its first bytes say. */
final class FormulaInput {
  private FormulaInput() {}

  /** Unpacks gzip, bzip2 and xz, and narrows UTF-16. */
  static InputStream open(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(new Unmeasured(raw), 1 << 16);
    int start = firstFourBytes(in);
    if (start == 0x504b0304 || start == 0x28b52ffd) {
      throw new IOException("it is packed, but not with gzip, bzip2 or xz; unpack it first");
    }
    if (start >>> 16 == 0x1f8b) {
      in = new BufferedInputStream(new GZIPInputStream(in, 1 << 16));
    } else if (start >>> 8 == 0x425a68 || start == 0xfd377a58) {
      in = new BufferedInputStream(Libraries.unpack(in, start == 0xfd377a58));
    }
    int mark = firstFourBytes(in) >>> 16;
    return mark == 0xfffe || mark == 0xfeff ? new Narrowed(in) : in;
  }

  private static int firstFourBytes(InputStream in) throws IOException {
    in.mark(4);
    int start = 0;
    for (int i = 0; i < 4; i++) {
      start = start << 8 | (in.read() & 0xff);
    }
    in.reset();
    return start;
  }

  /** A class of its own, so that the libraries are loaded only when they are used. */
  private static final class Libraries {
    static InputStream unpack(InputStream in, boolean xz) throws IOException {
      return xz ? new XZInputStream(in) : new BZip2CompressorInputStream(in, true);
    }
  }

  /** Always claims a further byte: gzip would take a pause in a pipe for the last member's end. */
  private static final class Unmeasured extends FilterInputStream {
    Unmeasured(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }

  /** UTF-16, as PowerShell redirects output, with a question mark for what is not ASCII. */
  private static final class Narrowed extends InputStream {
    private final Reader text;

    Narrowed(InputStream in) {
      text = new InputStreamReader(in, StandardCharsets.UTF_16);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0];
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      char[] chars = new char[length];
      int count = text.read(chars);
      for (int i = 0; i < count; i++) {
        bytes[offset + i] = (byte) (chars[i] < 128 ? chars[i] : '?');
      }
      return count;
    }
  }
}
