package shunt.mapf.format.ros;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import shunt.mapf.io.text.ReadException;

/** An image that Java can decode: PNG, BMP, JPEG, GIF or TIFF. */
final class StandardImage implements ImageFile {
  static final String UNKNOWN_FORMAT = "this is no PGM, PNG, BMP, JPEG, GIF or TIFF image";

  private final Path file;
  private final InputStream source;
  private final ImageReader reader;
  private final int width;
  private final int height;

  StandardImage(Path file, InputStream source) throws IOException {
    this.file = file;
    this.source = source;
    // The default stream would keep its cache in a temporary file.
    ImageInputStream input = new MemoryCacheImageInputStream(source);
    Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
    if (!readers.hasNext()) {
      throw new ReadException(file, 0, UNKNOWN_FORMAT);
    }
    reader = readers.next();
    reader.setInput(input, true, true);
    try {
      width = reader.getWidth(0);
      height = reader.getHeight(0);
    } catch (IOException | RuntimeException failure) {
      throw damaged(file, failure);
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

  // Samples are taken as they are stored. Java's conversion to RGB would brighten the greys.
  @Override
  public void decode(Pixels pixels) throws IOException {
    BufferedImage image = read();
    ColorModel colours = image.getColorModel();
    Raster raster = image.getRaster();
    int bands = raster.getNumBands();
    if (colours.getNumColorComponents() > 3 || colours.getComponentSize(0) > 16) {
      throw new ReadException(
          file, 0, "save the image as grey or RGB, with at most 16 bits to a channel");
    }
    int[] samples = new int[width * bands];
    for (int row = 0; row < height; row++) {
      raster.getPixels(0, row, width, 1, samples);
      if (colours instanceof IndexColorModel palette) {
        addFromPalette(samples, palette, pixels);
      } else {
        addChannels(samples, colours, pixels);
      }
    }
  }

  private BufferedImage read() throws ReadException {
    try {
      return reader.read(0);
    } catch (IOException | RuntimeException failure) {
      if (failure.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw damaged(file, failure);
    }
  }

  private static void addFromPalette(int[] indexes, IndexColorModel palette, Pixels pixels) {
    for (int index : indexes) {
      int sum = palette.getRed(index) + palette.getGreen(index) + palette.getBlue(index);
      pixels.add(sum / 3.0, palette.getAlpha(index) == 255);
    }
  }

  private static void addChannels(int[] samples, ColorModel colours, Pixels pixels) {
    int channels = colours.getNumColorComponents();
    int[] full = colours.getComponentSize();
    for (int band = 0; band < full.length; band++) {
      full[band] = (1 << full[band]) - 1;
    }
    for (int at = 0; at < samples.length; at += full.length) {
      double sum = 0;
      for (int channel = 0; channel < channels; channel++) {
        sum += 255.0 * samples[at + channel] / full[channel];
      }
      pixels.add(
          sum / channels, full.length == channels || samples[at + channels] == full[channels]);
    }
  }

  // The decoders meet damage with unchecked exceptions too.
  private static ReadException damaged(Path file, Exception failure) {
    String detail = failure.getMessage() == null ? "" : " (" + failure.getMessage() + ")";
    return new ReadException(file, 0, "the image is damaged or cut off" + detail);
  }

  @Override
  public void close() throws IOException {
    reader.dispose();
    source.close();
  }
}
