package shunt.mapf.certificate.cores;

/** A table of bits, stored row by row in whole words. */
final class BitMatrix {
  final int rows;
  final int columns;
  private final int width;
  private final long[] words;

  /** Starts with no bit set. */
  BitMatrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    width = (columns + 63) / 64;
    if ((long) rows * width > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError("a table of " + rows + " x " + columns + " bits");
    }
    words = new long[rows * width];
  }

  static BitMatrix full(int rows, int columns) {
    BitMatrix full = new BitMatrix(rows, columns);
    for (int i = 0; i < full.words.length; i++) {
      full.words[i] = (i + 1) % full.width == 0 ? -1L >>> -columns : -1L;
    }
    return full;
  }

  boolean get(int row, int column) {
    return (words[row * width + (column >> 6)] >>> column & 1) != 0;
  }

  void clear(int row, int column) {
    words[row * width + (column >> 6)] &= ~(1L << column);
  }

  boolean hasAny(int row) {
    long bits = 0;
    for (int i = 0; i < width; i++) {
      bits |= words[row * width + i];
    }
    return bits != 0;
  }

  /** Sets in one row the bits of a row of another table, which has as many columns. */
  void addRow(int row, BitMatrix other, int otherRow) {
    for (int i = 0; i < width; i++) {
      words[row * width + i] |= other.words[otherRow * width + i];
    }
  }

  /** Keeps the bits that another table of the same shape has too. */
  void retain(BitMatrix other) {
    for (int i = 0; i < words.length; i++) {
      words[i] &= other.words[i];
    }
  }

  BitMatrix transposed() {
    BitMatrix result = new BitMatrix(columns, rows);
    long[] block = new long[64];
    for (int top = 0; top < rows; top += 64) {
      for (int word = 0; word < width; word++) {
        for (int i = 0; i < 64; i++) {
          block[i] = top + i < rows ? words[(top + i) * width + word] : 0;
        }
        transpose(block);
        for (int i = 0; i < 64 && 64 * word + i < columns; i++) {
          result.words[(64 * word + i) * result.width + top / 64] = block[i];
        }
      }
    }
    return result;
  }

  /** Swaps the upper right and lower left quarters, then those of each quarter, and so on. */
  private static void transpose(long[] block) {
    long left = 0xffffffffL;
    for (int half = 32; half > 0; half /= 2, left ^= left << half) {
      for (int row = 0; row < 64; row = (row + half + 1) & ~half) {
        long difference = (block[row] >>> half ^ block[row + half]) & left;
        block[row] ^= difference << half;
        block[row + half] ^= difference;
      }
    }
  }
}
