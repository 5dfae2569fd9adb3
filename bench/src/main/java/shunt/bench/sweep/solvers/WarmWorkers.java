package shunt.bench.sweep.solvers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import shunt.bench.sweep.process.Exit;
import shunt.bench.sweep.process.KeptProcess;
import shunt.bench.sweep.process.Scratch;
import shunt.mapf.cli.process.ExitCode;

/** The {@code shunt serve} processes of one configuration: as many as have had to work at once. */
final class WarmWorkers {
  private static final double SECONDS_TO_START = 120;

  /** It has the worker load its classes, so that no run is charged for the start. */
  private static final String TRIFLE =
      """
      {"id": 0, "instance": {"map": {"dimensions": [2, 1], "obstacles": []},\
       "agents": [{"name": "a", "start": [0, 0], "goal": [1, 0]}]}}""";

  private final Deque<KeptProcess> idle = new ConcurrentLinkedDeque<>();

  /** Has a worker solve, and returns the exit that {@code solve} would have had, had it failed. */
  Exit run(List<String> serve, List<String> options, Attempt attempt)
      throws IOException, InterruptedException {
    KeptProcess kept = idle.pollFirst();
    KeptProcess worker = kept == null ? new KeptProcess(serve) : kept;
    boolean fit = false;
    try {
      Exit exit = ask(worker, kept == null, request(attempt.files(), options), attempt);
      fit = worker.isAlive();
      return fit ? exit.withCode(codeOfAnswer(attempt.scratch())) : exit;
    } finally {
      if (fit) {
        idle.addFirst(worker);
      } else {
        worker.close();
      }
    }
  }

  private static Exit ask(KeptProcess worker, boolean fresh, String request, Attempt attempt)
      throws IOException, InterruptedException {
    long kilobytes = 1024L * attempt.memoryLimit();
    if (fresh) {
      Exit start = worker.ask(TRIFLE, attempt.scratch(), SECONDS_TO_START, kilobytes);
      if (!worker.isAlive()) {
        return start;
      }
    }
    return worker.ask(request, attempt.scratch(), attempt.secondsUntilKill(), kilobytes);
  }

  private static String request(List<Path> files, List<String> options) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("id", 1);
      json.writeFieldName("files");
      json.writeArray(
          files.stream().map(file -> file.toAbsolutePath().toString()).toArray(String[]::new),
          0,
          files.size());
      json.writeFieldName("options");
      json.writeArray(options.toArray(String[]::new), 0, options.size());
      json.writeEndObject();
    }
    return text.toString();
  }

  private static int codeOfAnswer(Scratch scratch) throws IOException {
    String error = SolveOutput.error(scratch.output());
    Files.writeString(scratch.errors(), error);
    if (error.isEmpty()) {
      return ExitCode.OK;
    }
    if (error.startsWith("internal error")) {
      return ExitCode.DEFECT;
    }
    return error.contains("-Xmx") ? ExitCode.UNKNOWN : ExitCode.BAD_INPUT;
  }

  void close() {
    while (!idle.isEmpty()) {
      idle.remove().close();
    }
  }
}
