package shunt.mapf.cli.mapf;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import shunt.mapf.io.Words;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;

/**
 * Parses well-formed arguments without picocli, which takes longer to start than an easy instance
 * takes to solve. Everything else, every mistake included, is left to picocli.
 */
abstract class PlainArguments {
  private final InstanceOptions input;
  private final AtGoalOption atGoal;

  PlainArguments(InstanceOptions input, AtGoalOption atGoal) {
    this.input = input;
    this.atGoal = atGoal;
  }

  /** Takes a flag of the command, and returns whether it is one. */
  abstract boolean setFlag(String name);

  /** Takes an option of the command, and returns whether it is one. A bad value throws. */
  abstract boolean set(String name, String value);

  /** Takes all but the first argument, and returns whether they were plain. */
  final boolean take(String... args) {
    Set<String> seen = new HashSet<>();
    try {
      for (int i = 1; i < args.length; i++) {
        int equals = args[i].startsWith("--") ? args[i].indexOf('=') : -1;
        String name = equals < 0 ? args[i] : args[i].substring(0, equals);
        if (!name.startsWith("-")) {
          input.files.add(Path.of(name));
        } else if (!seen.add(name.equals("--agents") ? "-k" : name)) {
          return false;
        } else if (!setFlag(args[i])) {
          String value =
              equals >= 0 ? args[i].substring(equals + 1) : ++i < args.length ? args[i] : "";
          if (value.isEmpty() || value.startsWith("-") || !setAny(name, value)) {
            return false;
          }
        }
      }
    } catch (IllegalArgumentException badValue) {
      return false;
    }
    return !input.files.isEmpty();
  }

  private boolean setAny(String name, String value) {
    switch (name) {
      case "-k", "--agents" -> input.agents = Integer.valueOf(value);
      case "--conflicts" -> input.conflicts = Words.parse(ConflictRule.values(), value);
      case "--at-goal" -> atGoal.given = Words.parse(AtGoal.values(), value);
      case "--cell-size" -> input.cellSize = Double.valueOf(value);
      default -> {
        return set(name, value);
      }
    }
    return true;
  }
}
