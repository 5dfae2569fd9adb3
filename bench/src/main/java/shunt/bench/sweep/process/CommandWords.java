package shunt.bench.sweep.process;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.text.TextFile;

/** Splits a command into words and joins them again. Quotes group; nothing is expanded. */
public final class CommandWords {
  private CommandWords() {}

  public static List<String> split(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    for (int i = 0; i <= command.length(); i++) {
      char c = i < command.length() ? command.charAt(i) : ' ';
      if (c == '"' || c == '\'') {
        int end = command.indexOf(c, i + 1);
        if (end < 0) {
          throw new UsageException("a quote is not closed in: " + command);
        }
        word.append(command, i + 1, end);
        i = end;
        inWord = true;
      } else if (!TextFile.isBlank(c)) {
        word.append(c);
        inWord = true;
      } else if (inWord) {
        words.add(word.toString());
        word.setLength(0);
        inWord = false;
      }
    }
    return words;
  }

  /** Returns text that a POSIX shell, and {@link #split}, read as exactly these words. */
  public static String join(List<String> words) {
    return words.stream().map(CommandWords::quote).collect(Collectors.joining(" "));
  }

  private static String quote(String word) {
    return word.matches("[\\w./,:+=-]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'";
  }
}
