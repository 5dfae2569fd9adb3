package shunt.mapf.model;

import java.util.Objects;

/**
 * The picture that a grid was cut from. Its rows run downward, and its lower left corner is the
 * origin of the grid's {@link Frame}. A pixel is {@link #FREE}, {@link #OCCUPIED}, or a grey in
 * between where the space is unknown or doubtful.
 */
public final class MapImage {
  /** The grey of a free pixel: white. */
  public static final int FREE = 255;

  /** The grey of an occupied pixel: black. */
  public static final int OCCUPIED = 0;

  private final int width;
  private final byte[] greys;
  private final double resolution;

  private MapImage(int width, byte[] greys, double resolution) {
    this.width = width;
    this.greys = greys;
    this.resolution = resolution;
  }

  /**
   * Returns an image of unsigned greys, row by row from the top. They are copied.
   *
   * @param resolution the side of a pixel, in metres
   * @throws IllegalArgumentException unless the greys make whole rows and the resolution is above 0
   */
  public static MapImage of(int width, byte[] greys, double resolution) {
    if (width < 1 || greys.length == 0 || greys.length % width != 0) {
      throw new IllegalArgumentException(greys.length + " pixels make no rows of " + width);
    }
    if (!Double.isFinite(resolution) || resolution <= 0) {
      throw new IllegalArgumentException("the resolution must be above 0, not " + resolution);
    }
    return new MapImage(width, greys.clone(), resolution);
  }

  /** Returns the number of columns. */
  public int width() {
    return width;
  }

  /** Returns the number of rows. */
  public int height() {
    return greys.length / width;
  }

  /** Returns the side of a pixel, in metres. */
  public double resolution() {
    return resolution;
  }

  /** Returns a pixel's grey, from 0 to 255. Row 0 is the top one. */
  public int grey(int column, int row) {
    return greys[Objects.checkIndex(row, height()) * width + Objects.checkIndex(column, width)]
        & 0xff;
  }
}
