package shunt.mapf.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.FilterReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;

/**
 * A cursor over JSON or YAML that builds no tree and whose errors name the line. It always stands
 * on a value, which the caller reads, enters or skips.
 */
final class Document {
  // The YAML scanner's time is quadratic in the length of one token.
  private static final int MAX_TOKEN_LENGTH = 1 << 19;

  private static final char UNDECODABLE = 0xfffd;

  private final Path file;
  private final String syntax;
  private final JsonParser parser;
  private final Map<String, Place> anchors = new HashMap<>();
  private @Nullable JsonToken token;
  private int readSinceToken;
  private int line = 1;
  private int keyLine = 1;

  private Document(TextFile text, String syntax, JsonFactory factory) throws ReadException {
    this.file = text.path();
    this.syntax = syntax;
    try {
      parser = factory.createParser(new TokenGuard(text));
    } catch (IOException failure) {
      throw new ReadException(file, 1, "not valid " + syntax);
    }
    parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
  }

  /** Opens a file as JSON if it begins like JSON, and otherwise as YAML. */
  static Document open(TextFile text) throws ReadException {
    String start = String.join("", Fields.split(String.join("", text.peek(2)), ""));
    Document document =
        start.startsWith("{\"")
            ? new Document(text, "JSON", new JsonFactory())
            : new Document(text, "YAML", yamlFactory());
    document.advance();
    return document;
  }

  private static JsonFactory yamlFactory() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    return YAMLFactory.builder().loaderOptions(options).build();
  }

  int line() {
    return line;
  }

  int keyLine() {
    return keyLine;
  }

  /** Returns an error on the current value's line. */
  ReadException error(String problem) {
    return new ReadException(file, line, problem);
  }

  /** Returns an error on the line of the last key. */
  ReadException keyError(String problem) {
    return new ReadException(file, keyLine, problem);
  }

  /** Returns whether the value is null, or left out. */
  boolean isNull() throws ReadException {
    return token == JsonToken.VALUE_NULL || (token == JsonToken.VALUE_STRING && text().isEmpty());
  }

  void requireMapping(String what) throws ReadException {
    if (token != JsonToken.START_OBJECT) {
      throw error(what + " must be a mapping of keys to values");
    }
  }

  /** Moves to the value of the mapping's next key and returns that key, or null at its end. */
  @Nullable String nextKey() throws ReadException {
    if (advance() != JsonToken.FIELD_NAME) {
      return null;
    }
    String key = text();
    keyLine = line;
    advance();
    return key;
  }

  /** Moves to the first item of a list and returns whether there is one. Null is an empty list. */
  boolean firstItem(String what) throws ReadException {
    if (isNull()) {
      return false;
    }
    if (token != JsonToken.START_ARRAY) {
      throw error(what + " must be a list");
    }
    return nextItem();
  }

  boolean nextItem() throws ReadException {
    return advance() != JsonToken.END_ARRAY && token != null;
  }

  String scalar(String what) throws ReadException {
    if (isAlias()) {
      throw error(what + " is an alias, which Shunt reads only for cells; write the value out");
    }
    if (token == null || !token.isScalarValue()) {
      throw error(what + " must be a single value");
    }
    return text();
  }

  long number(String what) throws ReadException {
    String text = scalar(what);
    long value = Fields.parse(text);
    if (value == Fields.NOT_A_NUMBER) {
      throw error(Fields.notAnInteger(text, what));
    }
    return value;
  }

  int integer(String what) throws ReadException {
    long value = number(what);
    if (value != (int) value) {
      throw error(Fields.notAnInteger(text(), what));
    }
    return (int) value;
  }

  boolean bool(String what) throws ReadException {
    return switch (scalar(what).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "y" -> true;
      case "false", "no", "off", "n" -> false;
      default -> throw error(what + " must be true or false, not " + Fields.quote(text()));
    };
  }

  /** Reads {@code [x, y]} or a name. Python writes an alias for a cell that it has seen before. */
  Place place(String what) throws ReadException {
    if (isAlias() && anchors.containsKey(text())) {
      return anchors.get(text());
    }
    if (token != JsonToken.START_ARRAY) {
      return new Place.Named(scalar(what));
    }
    String anchor = anchor();
    int x = coordinate(what);
    int y = coordinate(what);
    if (nextItem()) {
      throw error(what + " must be two numbers, [x, y], but has more");
    }
    Place cell = new Place.Cell(x, y, false);
    if (anchor != null) {
      anchors.put(anchor, cell);
    }
    return cell;
  }

  Place.Cell cell(String what) throws ReadException {
    if (place(what) instanceof Place.Cell cell) {
      return cell;
    }
    throw error(what + " must be two numbers, [x, y], not " + Fields.quote(text()));
  }

  private int coordinate(String what) throws ReadException {
    if (!nextItem()) {
      throw error(what + " must be two numbers, [x, y], but has fewer");
    }
    return integer("a coordinate");
  }

  void skip() throws ReadException {
    int depth = token != null && token.isStructStart() ? 1 : 0;
    while (depth > 0) {
      JsonToken next = advance();
      if (next == null) {
        return;
      }
      depth += next.isStructStart() ? 1 : next.isStructEnd() ? -1 : 0;
    }
  }

  void requireEnd() throws ReadException {
    advance();
    if (token != null && (!isNull() || advance() != null)) {
      throw error("a second document begins here; a file holds one");
    }
  }

  private boolean isAlias() {
    return parser instanceof YAMLParser yaml && yaml.isCurrentAlias();
  }

  private @Nullable String anchor() throws ReadException {
    try {
      return parser.getObjectId() instanceof String name ? name : null;
    } catch (IOException failure) {
      throw malformed(failure);
    }
  }

  private String text() throws ReadException {
    String text;
    try {
      text = parser.getText();
    } catch (IOException failure) {
      throw malformed(failure);
    }
    // Guessing a code page could turn two names into one.
    if (text.indexOf(UNDECODABLE) >= 0) {
      throw error(Fields.quote(text) + " is in an unknown encoding; save the file as UTF-8");
    }
    return text;
  }

  private @Nullable JsonToken advance() throws ReadException {
    try {
      readSinceToken = 0;
      token = parser.nextToken();
    } catch (IOException | NumberFormatException failure) {
      throw malformed(failure);
    }
    line = Math.max(line, parser.currentTokenLocation().getLineNr());
    return token;
  }

  private ReadException malformed(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ReadException known) {
        return known;
      }
      if (cause instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
        String begun =
            yaml.getContextMark() == null
                ? ""
                : ", " + yaml.getContext() + " from line " + (yaml.getContextMark().getLine() + 1);
        return syntaxError(yaml.getProblemMark().getLine() + 1, yaml.getProblem() + begun);
      }
    }
    if (failure instanceof JsonProcessingException json && json.getLocation() != null) {
      return syntaxError(Math.max(line, json.getLocation().getLineNr()), json.getOriginalMessage());
    }
    return syntaxError(line, String.valueOf(failure.getMessage()));
  }

  private ReadException syntaxError(int where, String message) {
    String brief =
        message
            .split("\\R| \\(start marker| \\(for \\w+ starting|: was expecting \\(|: enable `", 2)[
            0];
    return new ReadException(file, where, "not valid " + syntax + ": " + brief);
  }

  private final class TokenGuard extends FilterReader {
    TokenGuard(TextFile text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int wanted) throws IOException {
      int count = super.read(target, offset, wanted);
      readSinceToken += count;
      if (readSinceToken > MAX_TOKEN_LENGTH) {
        throw error("no value ends within the next " + MAX_TOKEN_LENGTH + " characters");
      }
      return count;
    }
  }
}
