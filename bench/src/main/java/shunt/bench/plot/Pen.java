package shunt.bench.plot;

import java.util.List;

/**
 * The look of a series. Colours are mid-tones, which stand out from white and from black; dashes
 * and markers tell series apart without colour.
 */
record Pen(String colour, String dashes, String marker) {
  static final String GREY = "#777c84";
  static final Pen GUIDE = new Pen(GREY, "4 4", "");

  private static final List<String> COLOURS =
      List.of(
          "#2f81e0", "#e0701b", "#1c9e77", "#d9468f", "#9068d9", "#ad8b00", "#14a0b8", "#df4a43");
  private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3", "13 4");

  // Paths relative to the marker's centre: circle, square, triangle, diamond, inverted triangle.
  private static final List<String> MARKERS =
      List.of(
          "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z",
          "m-3-3h6v6h-6z",
          "m0-4.5l4 7.5h-8z",
          "m0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z",
          "m0 4.5l4-7.5h-8z");

  static Pen number(int index) {
    return new Pen(
        COLOURS.get(index % COLOURS.size()),
        DASHES.get(index % DASHES.size()),
        MARKERS.get(index % MARKERS.size()));
  }

  Pen paler() {
    return new Pen(colour + "70", dashes, marker);
  }
}
