package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import shunt.mapf.cli.ProgramRun;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.io.Words;

class PlainSolveArgumentsTest {
  private static Optional<SolveCommand> parse(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return PlainSolveArguments.parse(Invocation.embedded(nowhere, nowhere), args);
  }

  private static List<String> settings(Object command) {
    List<String> settings = new ArrayList<>();
    for (ArgSpec argument : CommandSpec.forAnnotatedObject(command).args()) {
      Object value = argument.getValue();
      settings.add(argument + " = " + value);
    }
    return settings;
  }

  private static void assertSameAsPicocli(String line) {
    String[] args = line.split(" ");
    Optional<SolveCommand> plain = parse(args);
    assertTrue(
        plain.isPresent(), "add the option to PlainSolveArguments, or it starts slowly: " + line);
    assertEquals(settings(ProgramRun.parsedCommand(args)), settings(plain.get()), line);
  }

  @Test
  void everyOptionMeansWhatPicocliMakesOfIt() {
    for (OptionSpec option :
        CommandSpec.forAnnotatedObject(parse("solve", "a").orElseThrow()).options()) {
      Class<?> type = option.type();
      String value = type == boolean.class ? "" : " 3";
      if (type.isEnum()) {
        Object[] constants = type.getEnumConstants();
        value = " " + Words.of((Enum<?>) constants[constants.length - 1]);
      }
      for (String name : option.names()) {
        assertSameAsPicocli("solve a " + name + value);
      }
    }
  }

  @Test
  void soDoesEverySpelling() {
    assertSameAsPicocli("solve a=b --agents=3 --out=x=y.json --time-limit=2");
    assertSameAsPicocli("solve --json a -k 010 b --conflicts FOLLOW --stats --time-limit 1e2");
  }

  @Test
  void mistakesAreLeftToPicocli() {
    for (String options :
        List.of("--amo", "--amo none", "--stats --stats", "-k 1 --agents 2", "--stats=1")) {
      assertEquals(Optional.empty(), parse(("solve a " + options).split(" ")), options);
    }
  }
}
