package shunt.mapf.cli.mapf;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.Words;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Instance;
import shunt.mapf.viewer.PlanPage;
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
      throws IOException {
    if (file == null || result.plan().isEmpty()) {
      return false;
    }
    PlanText text = new PlanText(formatOf(file), name, instance, options, result, elapsed);
    if (isStandardOutput()) {
      text.writeTo(standardOutput);
      standardOutput.flush();
    } else {
      AtomicFile.write(file, text);
    }
    return true;
  }

  private record PlanText(
      Format format,
      String name,
      Instance instance,
      SolveOptions options,
      Result result,
      Duration elapsed)
      implements AtomicFile.Content {
    @Override
    public void writeTo(Writer out) throws IOException {
      if (format == Format.HTML) {
        PlanPage.of(instance, result.plan().orElseThrow(), options.conflicts(), options.atGoal())
            .withTitle(name)
            .withLowerBound(options.objective(), result.lowerBound().orElseThrow())
            .write(out);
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
