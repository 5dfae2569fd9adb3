package shunt.mapf.format.ros;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import shunt.mapf.io.text.TextFile;

/** An open image whose size is known, but whose pixels are not yet decoded. */
interface ImageFile extends Closeable {
  int MAX_SIDE = 1 << 16;

  /** Takes an image's pixels, row by row from the top. */
  interface Pixels {
    /** Takes the mean of a pixel's colour channels, from 0 for black to 255. */
    void add(double shade, boolean opaque);
  }

  /** Opens an image of the format that its first bytes tell. It may be packed with gzip. */
  static ImageFile open(Path file, InputStream content) throws IOException {
    InputStream bytes = new BufferedInputStream(content, 1 << 16);
    try {
      if (firstTwoBytes(bytes) == 0x1f8b) {
        bytes = new BufferedInputStream(new GZIPInputStream(bytes, 1 << 16));
      }
      int start = firstTwoBytes(bytes);
      if (start == 0xefbb || start == 0xfffe || start == 0xfeff) {
        // An editor has put a byte-order mark before an image in text.
        return new NetpbmImage(
            file, new AsciiBytes(TextFile.open(file, bytes, TextFile.MAX_PLAN_LENGTH)));
      }
      return start >> 8 == 'P' ? new NetpbmImage(file, bytes) : new StandardImage(file, bytes);
    } catch (IOException failure) {
      bytes.close();
      throw failure;
    }
  }

  private static int firstTwoBytes(InputStream bytes) throws IOException {
    bytes.mark(2);
    int start = (bytes.read() & 0xff) << 8 | (bytes.read() & 0xff);
    bytes.reset();
    return start;
  }

  int width();

  int height();

  void decode(Pixels pixels) throws IOException;
}
