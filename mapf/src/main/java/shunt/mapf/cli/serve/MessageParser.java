package shunt.mapf.cli.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.Json;
import shunt.mapf.io.text.Fields;

/** Reads one line. It goes on past a wrong field, so that the error can carry the line's id. */
final class MessageParser {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();
  private static final List<String> KEYS =
      List.of("id", "files", "instance", "options", "progress", "cancel");
  private static final int MAX_WORDS = 200;
  private static final String NO_ID = "null";

  private final byte[] line;
  private final int start;
  private final JsonParser parser;
  private final Set<String> seen = new HashSet<>();
  private String id = NO_ID;
  private String cancelled = NO_ID;
  private List<String> files = List.of();
  private List<byte[]> texts = List.of();
  private List<String> options = List.of();
  private boolean progress;
  private @Nullable String problem;

  private MessageParser(byte[] line, int length) throws IOException {
    this.line = line;
    boolean byteOrderMark =
        length >= 3 && line[0] == (byte) 0xef && line[1] == (byte) 0xbb && line[2] == (byte) 0xbf;
    start = byteOrderMark ? 3 : 0;
    parser = JSON.createParser(line, start, length - start);
  }

  /** Returns what the buffer's line says, or nothing if it is blank. */
  static Optional<Message> parse(LineBuffer line) throws IOException {
    MessageParser reading = new MessageParser(line.bytes(), line.length());
    try (JsonParser parser = reading.parser) {
      if (parser.nextToken() == null && line.loss().isEmpty()) {
        return Optional.empty();
      }
      reading.readObject();
    } catch (JsonProcessingException malformed) {
      reading.problem = "not valid JSON: " + brief(malformed);
    }
    String problem = line.loss().orElse(reading.problem);
    return Optional.of(
        problem == null
            ? reading.message()
            : new Message.Refusal(reading.id, "line " + line.number() + ": " + problem));
  }

  /** Leaves out the library's advice to programmers. */
  private static String brief(JsonProcessingException failure) {
    String cuts =
        "\\R| \\(start marker| \\(for \\w+ starting|: was expecting \\(|: enable `|, from `";
    return String.valueOf(failure.getOriginalMessage()).split(cuts, 2)[0];
  }

  private Message message() {
    return seen.contains("cancel")
        ? new Message.Cancel(cancelled)
        : new Message.Request(id, files, texts, options, progress);
  }

  private void readObject() throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      refuse("a request must be a JSON object");
      return;
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      readField(key);
      parser.skipChildren();
    }
    if (parser.nextToken() != null) {
      refuse("more follows the request; give each a line of its own");
    } else if (seen.contains("cancel")) {
      if (seen.size() > 1) {
        refuse("a line with cancel has no other key");
      }
    } else if (seen.contains("files") == seen.contains("instance")) {
      refuse("a request has either files or an instance");
    }
  }

  private void readField(String key) throws IOException {
    if (!KEYS.contains(key)) {
      refuse("unknown key " + Fields.quote(key) + "; expected " + String.join(", ", KEYS));
      return;
    }
    if (!seen.add(key)) {
      refuse(key + " is given twice");
      return;
    }
    switch (key) {
      case "id" -> id = readId(key);
      case "cancel" -> cancelled = readId(key);
      case "files" -> readFiles();
      case "instance" -> readInstance();
      case "options" -> options = isNull() ? List.of() : readWords(key);
      default -> readProgress();
    }
  }

  private boolean isNull() {
    return parser.currentToken() == JsonToken.VALUE_NULL;
  }

  private String readId(String key) throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_STRING) {
      return Json.string(parser.getText());
    }
    if (parser.currentToken().isNumeric() || isNull()) {
      return parser.getText();
    }
    refuse(key + " must be a number or a string");
    return NO_ID;
  }

  private void readProgress() {
    progress = parser.currentToken() == JsonToken.VALUE_TRUE;
    if (!parser.currentToken().isBoolean() && !isNull()) {
      refuse("progress must be true or false");
    }
  }

  private void readFiles() throws IOException {
    files = readWords("files");
    if (files.isEmpty() || files.size() > 2) {
      refuse("an instance is one or two files, not " + files.size());
    }
  }

  private List<String> readWords(String key) throws IOException {
    List<String> words = new ArrayList<>();
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      refuse(key + " must be a list of strings");
      return words;
    }
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.currentToken() != JsonToken.VALUE_STRING && !parser.currentToken().isNumeric()) {
        refuse(key + " must be a list of strings");
        parser.skipChildren();
      } else if (words.size() == MAX_WORDS) {
        refuse(key + " has more than " + MAX_WORDS + " items");
      } else {
        words.add(parser.getText());
      }
    }
    return words;
  }

  /** Parts the map from the agents where the instance has nothing else, so the map can be kept. */
  private void readInstance() throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      refuse("instance must be an object, with a map or roadmap and agents");
      return;
    }
    int begin = tokenOffset();
    byte[] map = null;
    byte[] agents = null;
    int keys = 0;
    for (; parser.nextToken() == JsonToken.FIELD_NAME; keys++) {
      String key = parser.currentName();
      int field = tokenOffset();
      boolean nested = parser.nextToken().isStructStart();
      parser.skipChildren();
      if (nested && (key.equals("map") || key.equals("roadmap"))) {
        map = object(field, tokenOffset() + 1);
      } else if (nested && key.equals("agents")) {
        agents = object(field, tokenOffset() + 1);
      }
    }
    texts =
        keys == 2 && map != null && agents != null
            ? List.of(map, agents)
            : List.of(object(begin + 1, tokenOffset()));
  }

  private int tokenOffset() {
    return start + (int) parser.currentTokenLocation().getByteOffset();
  }

  /** Returns the fields between two offsets, in braces. */
  private byte[] object(int from, int to) {
    byte[] text = Arrays.copyOfRange(line, from - 1, to + 1);
    text[0] = '{';
    text[text.length - 1] = '}';
    return text;
  }

  private void refuse(String cause) {
    if (problem == null) {
      problem = cause;
    }
  }
}
