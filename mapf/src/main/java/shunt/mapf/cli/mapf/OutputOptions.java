package shunt.mapf.cli.mapf;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.Words;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.viewer.page.Backdrop;
import shunt.mapf.viewer.page.Html;
import shunt.mapf.viewer.page.PageData;
import shunt.mapf.writer.PlanFormat;
import shunt.mapf.writer.PlanWriter;

/** The mixin for {@code --out --format}. What can fail is checked before the search. */
final class OutputOptions {
  /** The formats of plan files, and the page. */
  enum Format {
    JSON,
    PATHS,
    STEPS,
    YAML,
    TRACKER,
    SCHEDULE,
    HTML
  }

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the plan, if there is one, to this file; - is standard output.")
  @Nullable Path file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "json, paths (also for txt), steps, yaml, tracker (for csv), html, or schedule"
              + " (for robots that may run late); by default from the extension.")
  @Nullable Format format;

  private @Nullable FutureTask<Backdrop> backdrop;

  boolean isStandardOutput() {
    return file != null && (file.toString().equals("-") || file.toString().equals("/dev/stdout"));
  }

  void checkBeforeReading(List<Path> inputs, AtGoal atGoal) throws IOException {
    if (file == null) {
      if (format != null) {
        throw new UsageException("--format needs --out FILE, or --out - for standard output");
      }
      return;
    }
    if (!isStandardOutput()) {
      AtomicFile.checkWritable(file);
      for (Path input : inputs) {
        if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new UsageException(file + ": --out would overwrite this input file");
        }
      }
    }
    format = formatOf(file);
    if (format != Format.HTML && !planFormat(format).holds(atGoal)) {
      throw new UsageException(
          "the "
              + Words.of(format)
              + " format cannot hold agents that vanish; use json, paths, yaml, schedule or html");
    }
  }

  void checkHolds(Instance instance) {
    if (format != null && format != Format.HTML && !planFormat(format).holds(instance.graph())) {
      throw new UsageException(
          "the "
              + Words.of(format)
              + " format holds only grids; for a roadmap use json, yaml, schedule or html");
    }
  }

  /** Begins, beside the search, the work that does not need the plan. */
  void prepare(Instance instance) {
    if (format == Format.HTML) {
      backdrop = new FutureTask<>(() -> Backdrop.of(instance));
      Thread thread = new Thread(backdrop, "shunt-page");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Returns the work of writing the plan, in the units of {@link EarlyStop}. */
  int passes() {
    if (format == null) {
      return 0;
    }
    return switch (format) {
      case TRACKER, HTML, JSON, PATHS -> 1;
      // These have several lines for a position, or a position for an agent that has arrived.
      case YAML, STEPS -> 2;
      case SCHEDULE -> 4;
    };
  }

  private Format formatOf(Path target) {
    if (format != null) {
      return format;
    }
    if (isStandardOutput()) {
      return Format.JSON;
    }
    String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".json" -> Format.JSON;
      case ".paths", ".txt" -> Format.PATHS;
      case ".schedule" -> Format.SCHEDULE;
      case ".steps" -> Format.STEPS;
      case ".yaml", ".yml" -> Format.YAML;
      case ".csv" -> Format.TRACKER;
      case ".html", ".htm" -> Format.HTML;
      default ->
          throw new UsageException(
              target
                  + ": the extension tells no plan format; add --format json, paths, steps, yaml,"
                  + " tracker, schedule or html");
    };
  }

  private static PlanFormat planFormat(Format format) {
    return PlanFormat.valueOf(format.name());
  }

  /** Writes the result's plan, if there is one and it was asked for; returns whether it did. */
  boolean write(
      PrintWriter standardOutput,
      String name,
      Instance instance,
      SolveOptions options,
      Result result,
      Duration elapsed)
      throws IOException, InterruptedException {
    if (file == null || result.plan().isEmpty()) {
      return false;
    }
    PlanText text =
        new PlanText(formatOf(file), preparedBackdrop(), name, instance, options, result, elapsed);
    if (isStandardOutput()) {
      text.writeTo(standardOutput);
      standardOutput.flush();
    } else {
      AtomicFile.write(file, text);
    }
    return true;
  }

  private @Nullable Backdrop preparedBackdrop() throws InterruptedException {
    try {
      return backdrop == null ? null : backdrop.get();
    } catch (ExecutionException failed) {
      // The search may have held the memory. Any other failure shows again at the second attempt.
      return null;
    }
  }

  private record PlanText(
      Format format,
      @Nullable Backdrop backdrop,
      String name,
      Instance instance,
      SolveOptions options,
      Result result,
      Duration elapsed)
      implements AtomicFile.Content {
    @Override
    public void writeTo(Writer out) throws IOException {
      if (format == Format.HTML) {
        Plan plan = result.plan().orElseThrow();
        // A result's plan has passed the validator, so it has no faults to mark.
        PageData data =
            new PageData(
                instance, plan, options.conflicts(), options.atGoal(), List.of(), result.cores());
        PageData.Bound bound =
            new PageData.Bound(
                options.objective(), result.lowerBound().orElseThrow(), OptionalLong.empty());
        Html.write(backdrop == null ? Backdrop.of(instance) : backdrop, data, name, bound, out);
      } else {
        PlanWriter writer = PlanWriter.of(instance, options, result).named(name).foundIn(elapsed);
        try {
          writer.write(planFormat(format), out);
        } catch (IllegalArgumentException rotation) {
          throw new UsageException(String.valueOf(rotation.getMessage()));
        }
      }
    }
  }
}
