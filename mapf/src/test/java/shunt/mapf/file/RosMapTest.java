package shunt.mapf.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

class RosMapTest {
  private static final String YAML =
      """
      image: floor.img
      resolution: 1
      origin: [0, 0, 0]
      negate: 0
      occupied_thresh: 0.65
      free_thresh: 0.196
      """;

  /** Three columns and two rows: free, occupied and unknown, above three free pixels. */
  private static final int[] GREYS = {254, 0, 205, 254, 255, 206};

  private static final String PICTURE = ".@@/...";
  private static final String PGM = "P2 3 2 255 254 0 205 254 255 206";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Instance read(String yaml, byte[] image, double cellSize, String agents)
      throws IOException {
    Files.write(folder.resolve("floor.img"), image);
    return InstanceReader.read(
        List.of(
            Files.writeString(folder.resolve("m"), yaml),
            Files.writeString(folder.resolve("a"), "agents: [" + agents + "]")),
        ReadOptions.defaults().withCellSize(cellSize).withWarnings(warnings::add));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  /** Draws the cells as they lie in the image, the top row first. */
  private String cells(String yaml, byte[] image, double cellSize) throws IOException {
    Grid grid = (Grid) read(yaml, image, cellSize, "").graph();
    StringBuilder text = new StringBuilder();
    for (int y = grid.height() - 1; y >= 0; y--) {
      for (int x = 0; x < grid.width(); x++) {
        text.append(grid.isFree(x, y) ? '.' : '@');
      }
      text.append(y > 0 ? "/" : "");
    }
    return text.toString();
  }

  private String refusal(String yaml, byte[] image, double cellSize, String agents) {
    return assertThrows(InputException.class, () -> read(yaml, image, cellSize, agents))
        .getMessage()
        .replace(folder + File.separator, "");
  }

  private static byte[] encode(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertTrue(ImageIO.write(image, format, out), format);
    return out.toByteArray();
  }

  private static BufferedImage picture(int type) {
    BufferedImage image = new BufferedImage(3, 2, type);
    int scale = type == BufferedImage.TYPE_USHORT_GRAY ? 257 : 1;
    for (int i = 0; i < GREYS.length; i++) {
      int grey = GREYS[i] * scale;
      image.getRaster().setPixel(i % 3, i / 3, new int[] {grey, grey, grey, 255});
    }
    return image;
  }

  @Test
  void everyKindOfNetpbmGivesTheSameCells() throws IOException {
    String raster = "\376\0\315\376\377\316";
    for (String image :
        List.of(
            PGM,
            "P2\r\n# one\r\n3 # two\r\n2\r\n255\r\n254 0 205\r\n254 255 206\r\n",
            "P2 3 2 15 15 0 12 15 15 13",
            "P5\n# CREATOR: map_saver.cpp 0.050 m/pix\n3 2\n255\n" + raster,
            "P5 3#a\n#b\n2 255\n" + raster + "\n",
            "P5 3 2 65535\n" + raster.replaceAll("(?s)(.)", "$1$1"),
            "P6 3 2 255\n" + raster.replaceAll("(?s)(.)", "$1$1$1"),
            "P3 3 2 9 9 9 9 0 9 0 9 9 0 9 9 9 9 9 9 9 9 8",
            "P1 3 2 011000",
            "P4 3 2\n\140\0")) {
      assertEquals(PICTURE, cells(YAML, bytes(image), 1), image);
    }
    assertEquals(PICTURE, cells(YAML, Samples.gzip(bytes(PGM)), 1));
    assertEquals(PICTURE, cells(YAML, bytes("\357\273\277" + PGM), 1));
    assertEquals(PICTURE, cells(YAML, PGM.getBytes(StandardCharsets.UTF_16), 1));
    assertEquals("@@.", cells(YAML, bytes("P5 3 1 255\n\n#\376"), 1), "pixels that look like text");
    assertEquals(List.of(), warnings);
  }

  @Test
  void everyKindOfPngGivesTheSameCells() throws IOException {
    for (int type :
        List.of(
            BufferedImage.TYPE_BYTE_GRAY,
            BufferedImage.TYPE_USHORT_GRAY,
            BufferedImage.TYPE_INT_RGB,
            BufferedImage.TYPE_INT_ARGB)) {
      assertEquals(PICTURE, cells(YAML, encode(picture(type), "png"), 1), "type " + type);
    }
    assertEquals(PICTURE, cells(YAML, encode(picture(BufferedImage.TYPE_INT_RGB), "bmp"), 1));
  }

  @Test
  void aTransparentPixelIsUnknown() throws IOException {
    BufferedImage image = picture(BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 1, 0x80ffffff);
    assertEquals(".@@/@..", cells(YAML + "mode: scale", encode(image, "png"), 1));

    byte[] greys = {0, -1, -1};
    IndexColorModel palette = new IndexColorModel(2, 3, greys, greys, greys, 2);
    BufferedImage indexed = new BufferedImage(3, 1, BufferedImage.TYPE_BYTE_BINARY, palette);
    indexed.getRaster().setPixels(0, 0, 3, 1, new int[] {0, 1, 2});
    assertEquals("@.@", cells(YAML, encode(indexed, "png"), 1));
  }

  @Test
  void negateThresholdsAndModes() throws IOException {
    byte[] ramp = bytes("P2 6 1 255 0 49 51 204 206 255");
    assertEquals("@@@@..", cells(YAML, ramp, 1));
    assertEquals("@@@@..", cells(YAML + "mode: scale", ramp, 1));
    assertEquals("..@@@@", cells(YAML.replace("negate: 0", "negate: 1"), ramp, 1));
    assertEquals("..@@@@", cells(YAML.replace("negate: 0", "negate: true"), ramp, 1));
    assertEquals("@@@@..", cells(YAML.replace("0.196", "0.2"), ramp, 1), "204 is on the threshold");
    assertEquals("@@@...", cells(YAML.replace("0.196", "0.25"), ramp, 1));
    assertEquals(".@@@@@", cells(YAML + "mode: raw", ramp, 1));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aThresholdThatFreesUnknownSpaceGetsAWarning() throws IOException {
    assertEquals(".@./...", cells(YAML.replace("0.196", "0.25"), bytes(PGM), 1));
    assertTrue(warnings.get(0).endsWith("set free_thresh: 0.196 to block it"), warnings::toString);
  }

  @Test
  void cellsAgreeWithAPixelByPixelCheck() throws IOException {
    Random random = new Random(1);
    int free = 0;
    for (int round = 0; round < 60; round++) {
      int width = 8 + random.nextInt(20);
      int height = 8 + random.nextInt(20);
      // In hundredths of a metre, with five to a pixel.
      int side = 2 + random.nextInt(17);
      boolean[][] dark = new boolean[height][width];
      StringBuilder pgm = new StringBuilder("P2 " + width + " " + height + " 1");
      for (int up = height - 1; up >= 0; up--) {
        for (int column = 0; column < width; column++) {
          dark[up][column] = Math.max(up, column) > 4 && random.nextInt(12) == 0;
          pgm.append(dark[up][column] ? " 0" : " 1");
        }
      }
      String resolution = round % 2 == 0 ? "0.05" : "0.05000000074505806";
      String yaml = YAML.replace("resolution: 1", "resolution: " + resolution);
      Grid grid = (Grid) read(yaml, bytes(pgm.toString()), side / 100.0, "").graph();
      assertEquals((5 * width + side - 1) / side, grid.width());
      for (int y = 0; y < grid.height(); y++) {
        for (int x = 0; x < grid.width(); x++) {
          boolean clear = true;
          for (int i = 0; i < side * side; i++) {
            int up = (y * side + i / side) / 5;
            int column = (x * side + i % side) / 5;
            clear &= up < height && column < width && !dark[up][column];
          }
          assertEquals(clear, grid.isFree(x, y), "round " + round + " at " + x + "," + y);
          free += clear ? 1 : 0;
        }
      }
    }
    assertTrue(free > 1000);
  }

  @Test
  void metresFollowTheOriginAndItsYaw() throws IOException {
    String turned = YAML.replace("[0, 0, 0]", "[10, -5, 1.5707963]");
    Instance instance = read(turned, bytes(PGM), 1, "{start: [9.9, -2.1], goal: [8.5, -4.5]}");
    Agent agent = instance.agents().get(0);
    assertEquals("(2,0)", instance.graph().name(agent.start()));
    assertEquals("(0,1)", instance.graph().name(agent.goal()));
  }

  @Test
  void aBadPositionSaysWhereItIsAndWhatToChange() {
    String move = "move it to a free cell, such as that at ";
    assertEquals(
        "a:1: the start (1.4, 1.1) of agent r is on an obstacle, in the blocked cell (1,1); "
            + move
            + "(1.5, 0.5)",
        refusal(YAML, bytes(PGM), 1, "{name: r, start: [1.4, 1.1], goal: [0, 0]}"));
    assertEquals(
        "a:1: the goal (2.5, 1.5) of agent 0 is in unknown space, in the blocked cell (2,1); "
            + move
            + "(2.5, 0.5)",
        refusal(YAML, bytes(PGM), 1, "{start: [0, 0], goal: [2.5, 1.5]}"));
    assertEquals(
        "a:1: the start (2, 0) of agent 0 is in the blocked cell (1,0), which also covers space that is not free; "
            + move
            + "(1, 1), or use a --cell-size below 2",
        refusal(YAML, bytes("P1 4 2 0001 0000"), 2, "{start: [2, 0], goal: [0, 0]}"));
    assertEquals(
        "a:1: the start (-0.1, 0) of agent 0 is off the map, whose cells run from (0.5, 0.5) to (2.5, 1.5); give metres in the map's frame, and check the map's origin",
        refusal(YAML, bytes(PGM), 1, "{start: [-0.1, 0], goal: [0, 0]}"));
    assertEquals(
        "a:1: agents 0 (line 1) and 1 start in one cell, at (0.1, 0) and (0.9, 0); move one to another cell, or use a --cell-size below 1",
        refusal(
            YAML,
            bytes(PGM),
            1,
            "{start: [0.1, 0], goal: [1, 0]}, {start: [0.9, 0], goal: [2, 0]}"));
  }

  @Test
  void aBrokenYamlFileNamesLineAndCause() {
    Map.of(
            YAML.replace("negate: 0\n", ""),
            "m:1: the ROS map has no negate; add a line such as 'negate: 0'",
            YAML.replace("0, 0, 0", "0, 0"),
            "m:3: the origin must be three numbers, [x, y, yaw]",
            YAML.replace("0, 0, 0", "0, 0, -nan"),
            "m:3: the origin's yaw must be a number, not '-nan'",
            YAML.replace(": 1", ": 0,05"),
            "m:2: the resolution must be a number, not '0,05'; write a decimal point",
            YAML.replace("0.65", "65"),
            "m:5: occupied_thresh must be from 0 to 1, not 65",
            YAML + "mode: binary",
            "m:7: the mode must be trinary, scale or raw, not 'binary'",
            YAML.replace("floor.img", "gone.pgm"),
            "m:1: the image gone.pgm does not exist")
        .forEach((yaml, message) -> assertEquals(message, refusal(yaml, bytes(PGM), 1, "")));
  }

  @Test
  void anImageThatMovedWithItsYamlFileIsFound() throws IOException {
    assertEquals(PICTURE, cells(YAML.replace("floor.img", "/robot/maps/floor.img"), bytes(PGM), 1));
  }

  @Test
  void aBrokenImageIsNamed() throws IOException {
    assertEquals(
        "floor.img: the image ends after 1 rows, but its header says 2",
        refusal(YAML, bytes("P5 3 2 255\nabcd"), 1, ""));
    assertEquals(
        "floor.img: the header ends in CR LF, which shifts the pixels; save the image again, as binary",
        refusal(YAML, bytes("P5\r\n2 1\r\n255\r\n\376\376"), 1, ""));
    assertEquals(
        "floor.img: this is no PGM, PNG, BMP, JPEG, GIF or TIFF image",
        refusal(YAML, bytes("<svg/>"), 1, ""));
    byte[] cut = Arrays.copyOf(encode(picture(BufferedImage.TYPE_BYTE_GRAY), "png"), 45);
    assertTrue(refusal(YAML, cut, 1, "").startsWith("floor.img: the image is damaged or cut off"));
  }

  // These files hold a header and no pixels to match, so decoding would give another error.
  @Test
  void limitsAreCheckedBeforeDecoding() throws IOException {
    String tooLarge =
        "floor.img: the limit for an image is 134217728 pixels, and 1 to 65536 on a side, but this has 12000 x 12000; crop it or scale it down";
    assertEquals(tooLarge, refusal(YAML, bytes("P5 12000 12000 255\n"), 100, ""));
    ByteBuffer png = ByteBuffer.wrap(encode(picture(BufferedImage.TYPE_BYTE_GRAY), "png"));
    CRC32 checksum = new CRC32();
    checksum.update(png.putInt(16, 12000).putInt(20, 12000).array(), 12, 17);
    assertEquals(
        tooLarge, refusal(YAML, png.putInt(29, (int) checksum.getValue()).array(), 100, ""));
    assertEquals(
        "m: cells of 0.5 m make a grid of 8000 x 8000, but the limit is 16777216 cells; use a larger --cell-size",
        refusal(YAML, bytes("P5 4000 4000 255\n"), 0.5, ""));
  }
}
