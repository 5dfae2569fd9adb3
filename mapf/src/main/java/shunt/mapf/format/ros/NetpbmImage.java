package shunt.mapf.format.ros;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import shunt.mapf.io.text.ReadException;

/** A PGM image, or its kin PBM and PPM, in text or binary. Java has no reader for these. */
final class NetpbmImage implements ImageFile {
  private static final int MAX_SAMPLE = 0xffff;
  private static final int BITMAP = 0;
  private static final int COLOUR = 2;

  private final Path file;
  private final InputStream source;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean endedInReturn;

  private final boolean binary;
  private final int kind;
  private final int width;
  private final int height;
  private final int white;

  NetpbmImage(Path file, InputStream source) throws IOException {
    this.file = file;
    this.source = source;
    int type = next() == 'P' ? next() - '1' : -1;
    if (type < 0 || type > 5) {
      throw error(StandardImage.UNKNOWN_FORMAT);
    }
    binary = type >= 3;
    kind = type % 3;
    width = number("the width");
    height = number("the height");
    white = kind == BITMAP ? 1 : number("the largest value");
    if (white < 1 || white > MAX_SAMPLE) {
      throw error("the header's largest value must be 1 to " + MAX_SAMPLE + ", not " + white);
    }
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void decode(Pixels pixels) throws IOException {
    for (int row = 0; row < height; row++) {
      try {
        if (kind == BITMAP) {
          decodeBits(pixels);
        } else {
          decodeSamples(pixels);
        }
      } catch (EOFException cut) {
        throw error("the image ends after " + row + " rows, but its header says " + height);
      }
    }
    // One byte ends the header. After a CR LF, every pixel would lie one place to the right.
    if (binary && endedInReturn && peek() >= 0) {
      throw error(
          "the header ends in CR LF, which shifts the pixels; save the image again, as binary");
    }
  }

  private void decodeSamples(Pixels pixels) throws IOException {
    int channels = kind == COLOUR ? 3 : 1;
    for (int column = 0; column < width; column++) {
      int sum = 0;
      for (int channel = 0; channel < channels; channel++) {
        int sample = !binary ? number("a pixel") : white > 0xff ? next() << 8 | next() : next();
        if (sample > white) {
          throw error("a pixel is " + sample + ", but the header's largest value is " + white);
        }
        sum += sample;
      }
      pixels.add(255.0 * sum / (channels * white), true);
    }
  }

  // In a bitmap, 1 is black.
  private void decodeBits(Pixels pixels) throws IOException {
    int bits = 0;
    for (int column = 0; column < width; column++) {
      bits = binary && column % 8 == 0 ? next() : bits << 1;
      int bit = binary ? bits >> 7 & 1 : nextMark() - '0';
      if (bit != 0 && bit != 1) {
        throw error("a pixel of a bitmap must be 0 or 1");
      }
      pixels.add(bit == 1 ? 0 : 255, true);
    }
  }

  /** Reads a number in text, and the one blank or the comment that ends it. */
  private int number(String what) throws IOException {
    long value = 0;
    int c = nextMark();
    do {
      value = 10 * value + (c - '0');
      if (c < '0' || c > '9' || value > Integer.MAX_VALUE) {
        throw error(what + " must be a whole number up to " + Integer.MAX_VALUE);
      }
      c = peek() < 0 ? ' ' : nextOutsideComment();
    } while (c > ' ');
    endedInReturn = c == '\r' && peek() == '\n';
    return (int) value;
  }

  private int nextMark() throws IOException {
    int c = nextOutsideComment();
    while (c <= ' ') {
      c = nextOutsideComment();
    }
    return c;
  }

  private int nextOutsideComment() throws IOException {
    int c = next();
    if (c == '#') {
      while (c != '\n' && c != '\r') {
        c = next();
      }
    }
    return c;
  }

  private int next() throws IOException {
    if (peek() < 0) {
      throw new EOFException();
    }
    return buffer[position++] & 0xff;
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, source.read(buffer));
    }
    return position < limit ? buffer[position] & 0xff : -1;
  }

  private ReadException error(String problem) {
    return new ReadException(file, 0, problem);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
