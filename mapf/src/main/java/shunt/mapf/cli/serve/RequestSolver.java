package shunt.mapf.cli.serve;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import shunt.mapf.Cancellation;
import shunt.mapf.Progress;
import shunt.mapf.cli.mapf.SolveCommand;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Failures;
import shunt.mapf.cli.process.Host;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.HeapAdvice;
import shunt.mapf.io.Json;
import shunt.mapf.io.text.Fields;

/** Runs a request as the {@code solve} command that its files and options spell. */
final class RequestSolver {

  private static final Pattern PREFIX = Pattern.compile("^shunt: (warning: )?");

  private final ServeCommand.SolveParser parser;
  private final MapCache cache;
  private final AnswerLines answers;
  private final PrintWriter log;

  RequestSolver(
      ServeCommand.SolveParser parser, MapCache cache, AnswerLines answers, PrintWriter log) {
    this.cache = cache;
    this.parser = parser;
    this.answers = answers;
    this.log = log;
  }

  Answer solve(Message.Request request, Cancellation stop) throws InterruptedException {
    // A request that was cancelled beforehand reads nothing, and may run beside another.
    boolean searching = !stop.isCancelled();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Invocation invocation =
        new Invocation(new PrintWriter(out), new PrintWriter(err), stop, System.nanoTime(), false);
    try {
      SolveCommand.Ending ending =
          command(request, invocation)
              .callAsRequest(
                  new RequestParts(request, cache),
                  progress -> report(request, invocation, progress));
      if (ending.filledHeap()) {
        String result = ending.hasPlan() ? out.toString() : "";
        return new Answer(result, HeapAdvice.text(), messages(err), true);
      }
      return new Answer(out.toString(), null, messages(err), false);
    } catch (IOException
        | RuntimeException
        | AssertionError
        | StackOverflowError
        | LinkageError failure) {
      return new Answer(out.toString(), describe(failure), messages(err), false);
    } catch (OutOfMemoryError full) {
      // The heap may have filled up in the middle of the result, or after it.
      boolean whole = out.getBuffer().indexOf("\n") >= 0;
      return new Answer(whole ? out.toString() : "", HeapAdvice.text(), messages(err), true);
    } finally {
      if (searching) {
        cache.trim();
      }
    }
  }

  private SolveCommand command(Message.Request request, Invocation invocation) {
    List<String> args = new ArrayList<>(List.of("solve"));
    for (String file : request.files()) {
      refuseStream(file);
      args.add(file.startsWith("-") ? "./" + file : file);
    }
    args.addAll(RequestParts.namesOfTexts(request));
    int fileCount = args.size() - 1;
    for (String word : request.options()) {
      refuseOwnStream(word.startsWith("--") ? word.substring(word.indexOf('=') + 1) : word);
      args.add(word);
    }
    SolveCommand command = parser.parse(invocation, args.toArray(new String[0]));
    if (command.files().size() > fileCount) {
      String stray = command.files().get(fileCount).toString();
      throw new UsageException("options has " + Fields.quote(stray) + ", which follows no option");
    }
    return command;
  }

  /** A pipe could hold its reader's thread for ever, and standard input holds the requests. */
  private static void refuseStream(String file) {
    try {
      Path path = Path.of(file);
      if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
        throw new UsageException(file + ": the server reads only regular files");
      }
    } catch (InvalidPathException impossible) {
      throw new UsageException(Fields.quote(file) + " cannot be the name of a file");
    }
  }

  private static void refuseOwnStream(String value) {
    if (value.equals("-") || Host.isInputOrOutput(value)) {
      throw new UsageException(
          "an option names "
              + value
              + ", but standard input and output carry the requests and answers");
    }
  }

  private void report(Message.Request request, Invocation invocation, Progress progress) {
    if (request.progress()) {
      answers.write(
          request.id(),
          ", \"progress\": {\"seconds\": "
              + Json.thousandths(invocation.elapsed().toMillis())
              + ", \"cost\": "
              + Json.number(progress.cost())
              + ", \"lowerBound\": "
              + progress.lowerBound()
              + "}");
    }
  }

  /** Returns the message that {@code solve} would print. A defect's trace goes to the log. */
  private String describe(Throwable failure) {
    StringWriter text = new StringWriter();
    if (Failures.report(failure, new PrintWriter(text)) != ExitCode.DEFECT) {
      return String.join(" ", messages(text));
    }
    log.print(text);
    log.flush();
    return "internal error; please report it with the request: " + failure;
  }

  private static List<String> messages(StringWriter printed) {
    List<String> messages = new ArrayList<>();
    for (String line : printed.toString().split("\n", -1)) {
      if (!line.isBlank()) {
        messages.add(PREFIX.matcher(line).replaceFirst("").strip());
      }
    }
    return messages;
  }
}
