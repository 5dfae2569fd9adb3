package shunt.mapf.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.file.instance.PartSource;
import shunt.mapf.format.InstancePart;
import shunt.mapf.format.ros.RosMap;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Grid;

/** Gives {@code solve} the parts of one request's instance, from the cache where it has them. */
final class RequestParts extends PartSource {
  // What errors call the texts of an instance that is written in the request.
  private static final String WHOLE = "instance";
  private static final String MAP = "instance.map";
  private static final String AGENTS = "instance.agents";

  private final Message.Request request;
  private final MapCache cache;

  RequestParts(Message.Request request, MapCache cache) {
    this.request = request;
    this.cache = cache;
  }

  /** Returns the file names that stand for a request's texts. */
  static List<String> namesOfTexts(Message.Request request) {
    return switch (request.texts().size()) {
      case 0 -> List.of();
      case 1 -> List.of(WHOLE);
      default -> List.of(MAP, AGENTS);
    };
  }

  @Override
  public InstancePart read(Path path, Warnings warnings) throws ReadException {
    if (request.texts().isEmpty()) {
      byte[] content = contentOf(path);
      return content == null ? super.read(path, warnings) : cache.read(path, content, warnings);
    }
    int index = namesOfTexts(request).indexOf(path.toString());
    byte[] text = request.texts().get(index);
    try {
      // Agents seldom come twice, and would push maps out of the cache.
      InstancePart part =
          index == 0 ? cache.read(path, text, warnings) : MapCache.parse(path, text, warnings);
      if (request.texts().size() == 1 && (part.graph() == null || part.agents() == null)) {
        throw new ReadException(path, 0, "expected a map or roadmap, and agents");
      }
      return part;
    } catch (ReadException failure) {
      // The text has one line, whose number would only mislead.
      throw new ReadException(path, 0, failure.problem());
    }
  }

  @Override
  public Grid cut(RosMap map, double cellSize, Warnings warnings) throws ReadException {
    byte[] image = contentOf(map.findImage());
    return image == null
        ? super.cut(map, cellSize, warnings)
        : cache.cut(map, cellSize, image, warnings);
  }

  /** Returns null to leave a file to the usual reader, which streams it or says what is wrong. */
  private byte @Nullable [] contentOf(Path path) {
    try {
      return cache.couldHold(Files.size(path)) ? Files.readAllBytes(path) : null;
    } catch (IOException unreadable) {
      return null;
    }
  }
}
