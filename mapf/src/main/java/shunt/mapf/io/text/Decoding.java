package shunt.mapf.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/**
 * A file's bytes turned into characters, by what its first bytes say.
 *
 * @param plainUtf8 whether the file is UTF-8 and not packed
 */
record Decoding(Reader text, boolean plainUtf8) {
  /** Unpacks gzip and decodes UTF-8, UTF-16 or UTF-32. A byte-order mark is left in the text. */
  static Decoding open(InputStream raw) throws IOException {
    InputStream bytes = new BufferedInputStream(raw);
    int start = firstFourBytes(bytes);
    boolean packed = start >>> 16 == 0x1f8b;
    if (packed) {
      bytes = new BufferedInputStream(new GZIPInputStream(bytes, 1 << 16));
      start = firstFourBytes(bytes);
    }
    if (start == 0x504b0304 || start == 0xfd377a58 || start == 0x28b52ffd || isBzip2(start)) {
      throw new IOException("it is packed, but not with gzip; unpack it first");
    }
    Charset charset = charset(start);
    return new Decoding(
        new InputStreamReader(bytes, charset), !packed && charset.equals(StandardCharsets.UTF_8));
  }

  private static boolean isBzip2(int start) {
    return start >>> 8 == 0x425a68;
  }

  private static int firstFourBytes(InputStream bytes) throws IOException {
    bytes.mark(4);
    int start = 0;
    for (int i = 0; i < 4; i++) {
      start = (start << 8) | (bytes.read() & 0xff);
    }
    bytes.reset();
    return start;
  }

  // Every format begins in ASCII, so without a mark the zero bytes tell the encoding.
  private static Charset charset(int start) {
    if (start == 0xfffe0000 || (start & 0x00ffffff) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (start >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (start >>> 16 == 0xfffe || (start & 0x00ff0000) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    if (start >>> 16 == 0xfeff || start >>> 24 == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
