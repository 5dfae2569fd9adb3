package shunt.bench.sweep.solvers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.RunStatus;
import shunt.bench.sweep.rows.Trace;
import shunt.mapf.Objective;
import shunt.mapf.io.Words;

/** Reads what {@code solve --json} claims, apart from its paths. */
final class SolveOutput {
  private static final JsonFactory JSON = new JsonFactory();

  private SolveOutput() {}

  /** Returns the claim, unless the file holds no whole one. */
  static Optional<Answer> read(Path file, Objective objective) throws IOException {
    try (JsonParser parser = JSON.createParser(file.toFile())) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return Optional.empty();
      }
      List<Trace.Moment> moments = new ArrayList<>();
      Map<String, String> fields = fields(parser, moments);
      return Optional.of(
          new Answer(
              Words.parse(RunStatus.values(), fields.getOrDefault("status", "")),
              number(fields, objective == Objective.MAKESPAN ? "makespan" : "sumOfCosts"),
              number(fields, "lowerBound"),
              OptionalLong.empty(),
              OptionalLong.empty(),
              fields.getOrDefault("statistics", ""),
              new Trace(moments).thinned(),
              fields.getOrDefault("reason", "")));
    } catch (JsonProcessingException | IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  /** Returns the error in an answer of {@code serve}, or nothing. */
  static String error(Path file) throws IOException {
    try (JsonParser parser = JSON.createParser(file.toFile())) {
      parser.nextToken();
      return fields(parser, new ArrayList<>()).getOrDefault("error", "");
    } catch (JsonProcessingException malformed) {
      return "";
    }
  }

  /** Returns an object's fields as text, without arrays and nulls, and collects the trace. */
  private static Map<String, String> fields(JsonParser parser, List<Trace.Moment> moments)
      throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      JsonToken value = parser.nextToken();
      if (value == JsonToken.START_OBJECT) {
        fields.put(
            name,
            fields(parser, moments).entrySet().stream()
                .map(field -> field.getKey() + "=" + field.getValue())
                .collect(Collectors.joining(" ")));
      } else if (value == JsonToken.START_ARRAY && name.equals("trace")) {
        while (parser.nextToken() == JsonToken.START_OBJECT) {
          Map<String, String> moment = fields(parser, moments);
          moments.add(
              new Trace.Moment(
                  Double.parseDouble(moment.getOrDefault("seconds", "")),
                  number(moment, "cost"),
                  number(moment, "lowerBound")));
        }
      } else if (value == JsonToken.START_ARRAY) {
        parser.skipChildren();
      } else if (value != JsonToken.VALUE_NULL) {
        fields.put(name, parser.getText());
      }
    }
    return fields;
  }

  private static OptionalLong number(Map<String, String> fields, String name) {
    String digits = fields.get(name);
    return digits == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(digits));
  }
}
