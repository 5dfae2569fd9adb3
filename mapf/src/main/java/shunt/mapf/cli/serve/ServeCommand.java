package shunt.mapf.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import shunt.mapf.cli.mapf.SolveCommand;
import shunt.mapf.cli.process.CheckedOutput;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Host;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.cli.process.UsageException;

/** The {@code serve} command. */
@Command(
    name = "serve",
    description =
        "Solve one instance after another without starting anew. Requests and answers are JSON,"
            + " one to a line, on standard input and output.",
    sortOptions = false,
    footer = {
      "",
      "A request has an id, files or an instance, and the options of solve:",
      "  {\"id\": 1, \"files\": [\"examples/depot.scen\"], \"options\": [\"-k\", \"10\"]}",
      "Its answer is that of solve --json with the id, or the id and an error.",
      "{\"cancel\": 1} ends that request with its best plan so far.",
      "",
      "Example:",
      "  shunt serve < requests.jsonl > answers.jsonl"
    })
public final class ServeCommand implements Callable<Integer> {
  private static final int MAX_LINE_MEGABYTES = 1024;

  /** Requests that wait may take one part in this many of the heap. */
  private static final int BACKLOG_PARTS = 16;

  /** Turns arguments into a {@code solve} command as the program does. */
  public interface SolveParser {
    /**
     * Returns the command for arguments that begin with {@code solve}.
     *
     * @throws UsageException if they make no sense
     */
    SolveCommand parse(Invocation invocation, String[] args);
  }

  private final Invocation invocation;
  private final InputStream in;
  private final SolveParser parser;

  @Option(
      names = "--max-line",
      paramLabel = "MB",
      description = "Refuse a line longer than this (default: 64).")
  private int maxLine = 64;

  @Option(
      names = "--cache",
      paramLabel = "MB",
      description =
          "Keep up to this much of maps and distances between requests (default: 256, or an eighth of the heap if that is less).")
  private int cache = (int) Math.min(256, (Runtime.getRuntime().maxMemory() / 8) >> 20);

  /** Creates the command, which reads its requests from {@code in}. */
  public ServeCommand(Invocation invocation, InputStream in, SolveParser parser) {
    this.invocation = invocation;
    this.in = in;
    this.parser = parser;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (maxLine < 1 || maxLine > MAX_LINE_MEGABYTES) {
      throw new UsageException(
          "--max-line must be 1 to " + MAX_LINE_MEGABYTES + ", not " + maxLine);
    }
    if (cache < 0) {
      throw new UsageException("--cache must be 0 or more, not " + cache);
    }
    Backlog backlog = new Backlog(Runtime.getRuntime().maxMemory() / BACKLOG_PARTS);
    AnswerLines answers = new AnswerLines(output());
    Intake intake =
        new Intake(new LineBuffer(in, maxLine << 20), backlog, answers, isLive("/dev/stdout"));
    RequestSolver solver =
        new RequestSolver(parser, new MapCache((long) cache << 20), answers, invocation.err());
    BooleanSupplier clientGone = isLive("/dev/stdin") ? new ParentWatch() : () -> false;
    Server.End end =
        new Server(backlog, answers).run(intake, solver, invocation.stop(), clientGone);
    if (end == Server.End.OUTPUT_LOST && invocation.standardStreams() && !Host.outputIsPipe()) {
      throw new IOException("cannot write to standard output");
    }
    return end == Server.End.ALL_ANSWERED ? ExitCode.OK : ExitCode.OUTPUT_CUT;
  }

  /** Returns whether a standard stream may have a client at its other end, which a file has not. */
  private boolean isLive(String stream) {
    return invocation.standardStreams() && !Files.isRegularFile(Path.of(stream));
  }

  /** A write that blocks on {@code System.out} would hold its lock, and with it the exit. */
  private Writer output() {
    return new BufferedWriter(
        invocation.standardStreams()
            ? new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8)
            : new CheckedOutput(invocation.out()));
  }
}
