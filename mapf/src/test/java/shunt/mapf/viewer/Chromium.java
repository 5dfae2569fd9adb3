package shunt.mapf.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven by the DevTools protocol over a pipe. */
final class Chromium {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Process process;
  private final List<JsonNode> events = new ArrayList<>();
  private String session = "";
  private int lastId;

  static Optional<Path> onPath() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(dir -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(dir, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Chromium(Path program, Path profile) throws IOException {
    // Chromium wants the pipe on descriptors 3 and 4, which only a shell can arrange.
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "exec \"$0\" \"$@\" 3<&0 4>&1 </dev/null >/dev/null",
                program.toString(),
                "--remote-debugging-pipe",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    Map<String, ?> attachment = Map.of("targetId", tab, "flatten", true);
    session = call("Target.attachToTarget", attachment).get("sessionId").asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  /** Sends a command and returns its result. */
  JsonNode call(String method, Map<String, ?> parameters) {
    Map<String, Object> request =
        new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
    if (!session.isEmpty()) {
      request.put("sessionId", session);
    }
    try {
      process.getOutputStream().write(JSON.writeValueAsBytes(request));
      process.getOutputStream().write(0);
      process.getOutputStream().flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    JsonNode reply = receive();
    while (reply.path("id").asInt() != lastId) {
      reply = receive();
    }
    if (reply.has("error")) {
      throw new IllegalStateException(method + ": " + reply);
    }
    return reply.get("result");
  }

  /** Loads a file, and forgets the events before it. */
  void open(Path file) {
    events.clear();
    call("Page.navigate", Map.of("url", file.toUri().toString()));
    while (events("Page.loadEventFired").isEmpty()) {
      receive();
    }
  }

  /** Returns the parameters of the events of one kind since the page was opened. */
  List<JsonNode> events(String method) {
    return events.stream()
        .filter(event -> event.get("method").asText().equals(method))
        .map(event -> event.get("params"))
        .toList();
  }

  void quit() throws IOException, InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.getOutputStream().close();
    if (!process.waitFor(10, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private JsonNode receive() {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (int next; (next = process.getInputStream().read()) != 0; ) {
        if (next < 0) {
          throw new IOException("Chromium has quit");
        }
        bytes.write(next);
      }
      JsonNode message = JSON.readTree(bytes.toString(UTF_8));
      if (message.has("method")) {
        events.add(message);
      }
      return message;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
