package shunt.mapf.io.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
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
public final class Document {
  // The YAML scanner's time is quadratic in the length of one token.
  private static final int MAX_YAML_TOKEN_LENGTH = 1 << 19;
  // One string of the tracker's JSON holds a whole plan.
  private static final int MAX_JSON_TOKEN_LENGTH = 1 << 24;

  /** Two whole numbers, {@code [x, y]}. */
  public record Pair(int x, int y) {}

  /** Two numbers, {@code [x, y]}. */
  public record RealPair(double x, double y) {
    public boolean isWhole() {
      return x == (int) x && y == (int) y;
    }
  }

  private final Path file;
  private final String syntax;
  private final int maxTokenLength;
  private final PlainBlanks source;
  private final JsonParser parser;
  private final Map<String, RealPair> anchors = new HashMap<>();
  private @Nullable JsonToken token;
  private int readSinceToken;
  private int line = 1;
  private int keyLine = 1;

  private Document(TextFile text, String syntax, JsonFactory factory) throws ReadException {
    this.file = text.path();
    this.syntax = syntax;
    maxTokenLength = syntax.equals("JSON") ? MAX_JSON_TOKEN_LENGTH : MAX_YAML_TOKEN_LENGTH;
    source = new PlainBlanks(text);
    try {
      parser =
          factory.createParser(
              new TokenGuard(syntax.equals("JSON") ? source : new LongKeys(source)));
    } catch (IOException failure) {
      throw new ReadException(file, 1, "not valid " + syntax);
    }
    parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
  }

  /** Opens a file as JSON if it begins like JSON, and otherwise as YAML. */
  public static Document open(TextFile text) throws ReadException {
    Document document =
        beginsJson(text)
            ? new Document(text, "JSON", jsonFactory())
            : new Document(text, "YAML", yamlFactory());
    document.advance();
    return document;
  }

  private static boolean beginsJson(TextFile text) {
    String start = String.join("", Fields.split(String.join("", text.peek(3)), ""));
    return start.startsWith("{\"")
        || start.startsWith("[{\"")
        || start.startsWith("//")
        || start.startsWith("{//");
  }

  // People add comments and leave commas behind, and Python writes NaN. None changes a meaning.
  private static JsonFactory jsonFactory() {
    return new JsonFactoryBuilder()
        .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
        .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
        .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
        .build();
  }

  private static JsonFactory yamlFactory() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    return YAMLFactory.builder().loaderOptions(options).build();
  }

  public Path file() {
    return file;
  }

  public int line() {
    return line;
  }

  public int keyLine() {
    return keyLine;
  }

  /** Returns an error on the current value's line. */
  public ReadException error(String problem) {
    return new ReadException(file, line, problem);
  }

  /** Returns an error on the line of the last key. */
  public ReadException keyError(String problem) {
    return new ReadException(file, keyLine, problem);
  }

  /** Returns whether the value is null, or left out. */
  public boolean isNull() throws ReadException {
    return token == JsonToken.VALUE_NULL || (token == JsonToken.VALUE_STRING && text().isEmpty());
  }

  public boolean isList() {
    return token == JsonToken.START_ARRAY;
  }

  /** Returns whether {@link #scalar} can read the value. */
  public boolean isScalar() {
    return token != null && token.isScalarValue() && !isAlias();
  }

  public boolean isMapping() {
    return token == JsonToken.START_OBJECT;
  }

  public void requireMapping(String what) throws ReadException {
    if (token != JsonToken.START_OBJECT) {
      throw error(what + " must be a mapping of keys to values");
    }
  }

  /** Moves to the value of the mapping's next key and returns that key, or null at its end. */
  public @Nullable String nextKey() throws ReadException {
    if (advance() != JsonToken.FIELD_NAME) {
      return null;
    }
    String key = text();
    keyLine = line;
    advance();
    return key;
  }

  /** Moves to the first item of a list and returns whether there is one. Null is an empty list. */
  public boolean firstItem(String what) throws ReadException {
    if (isNull()) {
      return false;
    }
    if (token != JsonToken.START_ARRAY) {
      throw error(what + " must be a list");
    }
    return nextItem();
  }

  public boolean nextItem() throws ReadException {
    return advance() != JsonToken.END_ARRAY && token != null;
  }

  public String scalar(String what) throws ReadException {
    if (isAlias()) {
      throw error(what + " is an alias, which Shunt reads only for cells; write the value out");
    }
    if (token == null || !token.isScalarValue()) {
      throw error(what + " must be a single value");
    }
    return text();
  }

  public long number(String what) throws ReadException {
    String text = scalar(what);
    long value = Fields.parse(text);
    if (value == Fields.NOT_A_NUMBER) {
      throw error(Fields.notAnInteger(text, what));
    }
    return value;
  }

  public int integer(String what) throws ReadException {
    long value = number(what);
    if (value != (int) value) {
      throw error(Fields.notAnInteger(text(), what));
    }
    return (int) value;
  }

  public double real(String what) throws ReadException {
    String text = scalar(what);
    double value = Fields.parseReal(text);
    if (Double.isNaN(value)) {
      String hint = text.indexOf(',') >= 0 ? "; write a decimal point" : "";
      throw error(what + " must be a number, not " + Fields.quote(text) + hint);
    }
    return value;
  }

  public boolean bool(String what) throws ReadException {
    return switch (scalar(what).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "y" -> true;
      case "false", "no", "off", "n" -> false;
      default -> throw error(what + " must be true or false, not " + Fields.quote(text()));
    };
  }

  /** Returns whether the value is a list, or an alias of a pair, as Python writes for a repeat. */
  public boolean isPair() throws ReadException {
    return isList() || (isAlias() && anchors.containsKey(text()));
  }

  public Pair pair(String what) throws ReadException {
    RealPair pair = pair(what, true);
    if (!pair.isWhole()) {
      throw error(what + " must be two whole numbers, but is an alias of others");
    }
    return new Pair((int) pair.x(), (int) pair.y());
  }

  public RealPair realPair(String what) throws ReadException {
    return pair(what, false);
  }

  private RealPair pair(String what, boolean whole) throws ReadException {
    RealPair seen = isAlias() ? anchors.get(text()) : null;
    if (seen != null) {
      return seen;
    }
    if (!isList()) {
      throw error(what + " must be two numbers, [x, y], not " + Fields.quote(scalar(what)));
    }
    String anchor = anchor();
    RealPair pair = new RealPair(coordinate(what, whole), coordinate(what, whole));
    if (nextItem()) {
      throw error(what + " must be two numbers, [x, y], but has more");
    }
    if (anchor != null) {
      anchors.put(anchor, pair);
    }
    return pair;
  }

  private double coordinate(String what, boolean whole) throws ReadException {
    if (!nextItem()) {
      throw error(what + " must be two numbers, [x, y], but has fewer");
    }
    return whole ? integer("a coordinate") : real("a coordinate");
  }

  /** Passes over the value, and returns whether it held more than nulls and empty brackets. */
  public boolean skip() throws ReadException {
    boolean filled = false;
    int depth = 0;
    for (JsonToken at = token; at != null; at = advance()) {
      depth += at.isStructStart() ? 1 : at.isStructEnd() ? -1 : 0;
      filled = filled || (at.isScalarValue() && at != JsonToken.VALUE_NULL && hasText());
      if (depth == 0) {
        break;
      }
    }
    return filled;
  }

  /** Moves to the file's next document that is not empty, and returns whether there is one. */
  public boolean nextDocument() throws ReadException {
    do {
      advance();
    } while (isNull());
    return token != null;
  }

  public void requireEnd() throws ReadException {
    if (nextDocument()) {
      throw error("a second document begins here; a file holds one");
    }
  }

  private boolean hasText() throws ReadException {
    try {
      return parser.getTextLength() > 0;
    } catch (IOException failure) {
      throw malformed(failure);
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
    if (!Fields.isDecoded(text)) {
      throw error(Fields.notDecoded(text));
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
    String cause = source.metUndecodable() ? "; the file is not in UTF-8, so save it as that" : "";
    return new ReadException(file, where, "not valid " + syntax + ": " + brief + cause);
  }

  private final class TokenGuard extends FilterReader {
    TokenGuard(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int wanted) throws IOException {
      int count = super.read(target, offset, wanted);
      readSinceToken += count;
      if (readSinceToken > maxTokenLength) {
        throw error("no value ends within the next " + maxTokenLength + " characters");
      }
      return count;
    }
  }
}
