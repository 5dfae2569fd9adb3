package shunt.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import shunt.mapf.cli.Main;
import shunt.mapf.io.Words;

/** What a script can rely on in the command line, one line for each fact. */
final class CommandFacts {
  private CommandFacts() {}

  /** Returns the commands, their flags, and the words that a flag takes. */
  static List<String> flags() throws ReflectiveOperationException {
    Method tree = Class.forName("shunt.mapf.cli.Commands").getDeclaredMethod("tree", String.class);
    tree.setAccessible(true);
    List<String> facts = new ArrayList<>();
    addFlags((CommandLine) tree.invoke(null, ""), facts);
    return facts;
  }

  private static void addFlags(CommandLine command, List<String> facts) {
    String prefix = "command " + command.getCommandSpec().qualifiedName();
    facts.add(prefix);
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String name : option.names()) {
        facts.add(prefix + " " + name + (option.arity().max() == 0 ? "" : " VALUE"));
        for (Class<?> type : option.auxiliaryTypes()) {
          for (Object word : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
            facts.add(prefix + " " + name + " " + Words.of((Enum<?>) word));
          }
        }
      }
    }
    command.getSubcommands().values().forEach(subcommand -> addFlags(subcommand, facts));
  }

  /** Runs the commands that write JSON, and returns each field's place and type. */
  static List<String> jsonFields(Path folder) throws IOException {
    String scenario = Product.ROOT.resolve("examples/depot.scen").toString();
    Path plan = folder.resolve("plan.json");
    List<String> facts = new ArrayList<>();
    addFields(
        "solve", run("solve", scenario, "--json", "--stats", "--out", plan.toString()), facts);
    addFields("solve", run("solve", scenario, "--json", "--suboptimality", "3"), facts);
    addFields("plan", Files.readString(plan), facts);
    // A plan that is optimal under the swap rule has agents follow one another.
    addFields(
        "validate",
        run("validate", scenario, "--json", "--conflicts", "follow", "--plan", plan.toString()),
        facts);
    return facts;
  }

  private static String run(String... arguments) {
    StringWriter out = new StringWriter();
    PrintWriter both = new PrintWriter(out, true);
    Main.run(both, both, arguments);
    return out.toString();
  }

  private static void addFields(String document, String json, List<String> facts)
      throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          String type = token.isNumeric() ? "number" : token.isBoolean() ? "boolean" : "string";
          facts.add("json " + document + place(parser.getParsingContext()) + ": " + type);
        }
      }
    }
  }

  private static String place(JsonStreamContext context) {
    return context.inRoot()
        ? ""
        : place(context.getParent()) + (context.inArray() ? "[]" : "." + context.getCurrentName());
  }
}
