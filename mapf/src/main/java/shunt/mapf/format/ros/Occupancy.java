package shunt.mapf.format.ros;

import shunt.mapf.model.MapImage;

/**
 * Tells from a pixel's colour whether its place is free, as {@code map_server} does. The shade is
 * the mean of the colour channels. ROS versions differ over alpha; like today's Nav2, this takes a
 * pixel that is not opaque for unknown, except in raw mode.
 */
record Occupancy(Mode mode, boolean negate, double freeThreshold, double occupiedThreshold) {
  /** What {@code map_saver} writes for unknown space. */
  private static final int UNKNOWN = 205;

  private static final int WHITE = 255;
  private static final int FULL_IN_RAW = 100;

  /** The first two differ only between the thresholds, where no pixel is free in either. */
  enum Mode {
    TRINARY,
    SCALE,
    RAW
  }

  Painter painter(int width, int height) {
    return new Painter(this, new byte[width * height]);
  }

  /** Returns the grey of a {@link MapImage} for a shade from 0, black, to 255. */
  int grey(double shade, boolean opaque) {
    if (mode == Mode.RAW) {
      long percent = Math.round(shade);
      return percent > FULL_IN_RAW
          ? UNKNOWN
          : (int) (WHITE * (FULL_IN_RAW - percent) / FULL_IN_RAW);
    }
    if (!opaque) {
      return UNKNOWN;
    }
    double darkness = negate ? shade : WHITE - shade;
    if (darkness / WHITE > occupiedThreshold) {
      return MapImage.OCCUPIED;
    }
    if (darkness / WHITE < freeThreshold) {
      return MapImage.FREE;
    }
    return Math.max(MapImage.OCCUPIED + 1, Math.min(MapImage.FREE - 1, WHITE - (int) darkness));
  }

  /** Collects the greys of one image. */
  static final class Painter implements ImageFile.Pixels {
    private final Occupancy occupancy;
    private final byte[] greys;
    private int count;
    private boolean hasUnknownShade;

    private Painter(Occupancy occupancy, byte[] greys) {
      this.occupancy = occupancy;
      this.greys = greys;
    }

    @Override
    public void add(double shade, boolean opaque) {
      greys[count++] = (byte) occupancy.grey(shade, opaque);
      hasUnknownShade |= shade == UNKNOWN && opaque;
    }

    byte[] greys() {
      return greys;
    }

    /** Nav2 has saved maps with a threshold under which their own unknown space is free. */
    boolean tookUnknownForFree() {
      return hasUnknownShade && occupancy.grey(UNKNOWN, true) == MapImage.FREE;
    }
  }
}
