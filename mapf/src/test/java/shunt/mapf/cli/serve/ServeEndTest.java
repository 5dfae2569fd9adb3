package shunt.mapf.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.mapf.cli.serve.Client.EASY;
import static shunt.mapf.cli.serve.Client.ENDLESS;
import static shunt.mapf.cli.serve.Client.assertMatches;
import static shunt.mapf.cli.serve.Client.assertStarts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which a server ends. */
@DisabledOnOs(OS.WINDOWS)
class ServeEndTest {
  @Test
  void afterTheEndOfInputEveryAnswerStillComes() throws IOException, InterruptedException {
    try (Client client = new Client("-Xmx256m")) {
      client.send("{'id': 1, 'options': ['--time-limit', 1], " + ENDLESS + "}");
      String unfinished = "{'id': 2, " + EASY + "}";
      client.process.getOutputStream().write(unfinished.replace('\'', '"').getBytes(UTF_8));
      client.process.getOutputStream().close();
      assertMatches("\\{'id': +1, 'status': .*", client.next());
      assertMatches("\\{'id': +2, 'status': 'optimal'.*", client.next());
      assertEquals(0, client.exitCode());
      assertEquals(-1, client.process.getInputStream().read());
    }
  }

  @Test
  void moreLinesThanTheHeapHoldsWaitInTheInput(@TempDir Path folder)
      throws IOException, InterruptedException {
    // The first request holds the others up, and together they are larger than the heap.
    StringBuilder text =
        new StringBuilder("{'id': 0, 'options': ['--time-limit', 0.5], " + ENDLESS + "}\n");
    for (int id = 1; id <= 100; id++) {
      text.append(
          "{'id': "
              + id
              + ", "
              + EASY.replace("[3, 1]", "[3," + " ".repeat(500_000) + "1]")
              + "}\n");
    }
    Path in = Files.writeString(folder.resolve("in"), text.toString().replace('\'', '"'));
    Path out = folder.resolve("out");
    Process server =
        new ProcessBuilder(Client.command("-Xmx48m"))
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .start();
    try {
      assertTrue(server.waitFor(1, TimeUnit.MINUTES));
    } finally {
      server.destroyForcibly();
    }
    List<String> answers = Files.readAllLines(out);
    assertEquals(101, answers.size());
    for (int id = 1; id <= 100; id++) {
      assertStarts("{\"id\": " + id + ", \"status\": \"optimal\"", answers.get(id));
    }
  }

  @Test
  void aSearchEndsWhenNobodyIsLeftToReadItsAnswer() throws IOException, InterruptedException {
    try (Client client = new Client("-Xmx256m")) {
      client.send("{" + ENDLESS + "}");
      client.process.getOutputStream().close();
      client.process.getInputStream().close();
      assertEquals(141, client.exitCode());
    }
  }

  @Test
  void sigtermAnswersWhatWasAsked() throws IOException, InterruptedException {
    try (Client client = new Client("-Xmx256m")) {
      client.startEndless(1);
      client.process.toHandle().destroy();
      assertStarts("{'id': 1, 'status': 'feasible', 'reason': 'interrupted'", client.nextAnswer());
      assertEquals(0, client.exitCode());
    }
  }

  @Test
  void itEndsWithItsParentThoughThePipesStayOpen() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", "\"$@\"; exit", "parent"));
    command.addAll(Client.command("-Xmx64m"));
    // The first cat holds the server's input open, and the last ends only when the server does.
    List<Process> chain =
        ProcessBuilder.startPipeline(
            List.of(
                new ProcessBuilder("cat"), new ProcessBuilder(command), new ProcessBuilder("cat")));
    try {
      chain.get(0).getOutputStream().write("1\n".getBytes(UTF_8));
      chain.get(0).getOutputStream().flush();
      assertEquals('{', chain.get(2).getInputStream().read());
      chain.get(1).toHandle().destroyForcibly();
      assertTrue(chain.get(2).waitFor(1, TimeUnit.MINUTES));
    } finally {
      chain.forEach(Process::destroyForcibly);
    }
  }
}
