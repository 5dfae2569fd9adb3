package shunt.mapf.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import shunt.mapf.file.instance.PartSource;
import shunt.mapf.format.InstancePart;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;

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
      return readFile(path, warnings);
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

  private InstancePart readFile(Path path, Warnings warnings) throws ReadException {
    byte[] content;
    try {
      if (!cache.couldHold(Files.size(path))) {
        return super.read(path, warnings);
      }
      content = Files.readAllBytes(path);
    } catch (ReadException malformed) {
      throw malformed;
    } catch (IOException unreadable) {
      // The usual reader has the words for it.
      return super.read(path, warnings);
    }
    return cache.read(path, content, warnings);
  }
}
