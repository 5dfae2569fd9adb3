package shunt.mapf.cli.serve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.Json;

/**
 * What a request came to.
 *
 * @param result the object that {@code solve --json} printed, or empty
 * @param error why the request failed, if it did; a plan found before that is still in the result
 */
record Answer(String result, @Nullable String error, List<String> warnings, boolean filledHeap) {
  /** Returns the fields of an answer that is only an error. */
  static String error(String message) {
    return ", \"error\": " + Json.string(message);
  }

  /** Returns the fields that follow the id, each after a comma. */
  String fields() {
    StringBuilder fields = new StringBuilder(error == null ? "" : error(error));
    if (!result.isEmpty()) {
      fields.append(", ").append(result, result.indexOf('{') + 1, result.lastIndexOf('}'));
    }
    for (int i = 0; i < warnings.size(); i++) {
      fields.append(i == 0 ? ", \"warnings\": [" : ", ").append(Json.string(warnings.get(i)));
    }
    return fields.append(warnings.isEmpty() ? "" : "]").toString();
  }
}
