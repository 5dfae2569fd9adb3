package shunt.mapf.cli.mapf;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.certificate.content.Digest;
import shunt.mapf.cli.process.CheckedOutput;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Failures;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.file.InputException;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.file.PlanFile;
import shunt.mapf.format.certificate.CertificateReader;
import shunt.mapf.format.json.JsonPlan;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.Words;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Instance;
import shunt.mapf.viewer.PlanPage;

/** The {@code view} command. */
@Command(
    name = "view",
    description = "Write a web page that plays a plan, and marks its faults if it has any.",
    sortOptions = false,
    footer = {
      "",
      "Given only a map, it takes starts and goals from the plan.",
      "The page is one file and works offline. Exit codes: 0 written, 2 bad input.",
      "",
      "Example:",
      "  shunt view examples/depot.scen --plan plan.json --out plan.html"
    })
public final class ViewCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "The plan, in the json, paths, steps, yaml, tracker or schedule format.")
  private @Nullable Path planFile;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description =
          "Say by this certificate's cores why agents are late; without --plan, play its plan.")
  private @Nullable Path certificateFile;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write the page; standard output by default.")
  private @Nullable Path pageFile;

  @Mixin private InstanceOptions input;

  @Option(
      names = "--at-goal",
      paramLabel = "WHAT",
      description = "stay or vanish; by default what the plan's file says, or else stay.")
  private @Nullable AtGoal atGoal;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The page's heading; by default the name of the instance's last file.")
  private @Nullable String title;

  /** Creates the command. */
  public ViewCommand() {}

  @Override
  public Integer call() throws IOException {
    Path source = planFile != null ? planFile : certificateFile;
    if (source == null) {
      throw new UsageException("view needs --plan FILE, --certificate FILE, or both");
    }
    PrintWriter err = spec.commandLine().getErr();
    takeCellSizeFrom(source);
    Instance given = input.readEvenIfOnlyMap(err);
    PlanFile plan =
        given.agents().isEmpty()
            ? input.readPlan(source, given.graph(), err)
            : input.readPlan(source, given, err);
    Instance instance = plan.instance();
    Path lastFile = input.files().get(input.files().size() - 1);
    PlanPage page =
        (certificateFile == null
                ? PlanPage.of(
                    instance, plan, input.conflicts(), atGoal != null ? atGoal : plan.atGoal())
                : explainedPage(plan, certificateFile))
            .withTitle(title != null ? title : String.valueOf(lastFile.getFileName()));
    PrintWriter out = spec.commandLine().getOut();
    if (pageFile != null) {
      requireNoInput(pageFile);
      AtomicFile.write(pageFile, page::write);
    } else {
      page.write(new BufferedWriter(new CheckedOutput(out), 1 << 16));
    }
    if (!page.faults().isEmpty()) {
      String first = Failures.printable(page.faults().get(0).message());
      err.println("shunt: the plan is invalid, and the page marks its faults; the first: " + first);
    }
    if (plan.pathCount() > 0 && plan.pathCount() < instance.agents().size()) {
      err.println("shunt: if the plan is for the first agents only, add -k " + plan.pathCount());
    }
    return ExitCode.OK;
  }

  /** Spares the user --cell-size. That means reading files twice, which a pipe would not bear. */
  private void takeCellSizeFrom(Path plan) throws InputException {
    for (Path file : input.files()) {
      if (input.cellSize == null
          && Files.isRegularFile(plan)
          && Files.isRegularFile(file)
          && InstanceReader.needsCellSize(file)) {
        try {
          JsonPlan.statedCellSize(plan).ifPresent(metres -> input.cellSize = metres);
        } catch (ReadException failure) {
          throw new InputException(failure.file(), failure.line(), failure.problem());
        }
      }
    }
  }

  /** Cores hold for one instance under one set of rules, so the page takes the certificate's. */
  private PlanPage explainedPage(PlanFile plan, Path file) throws InputException {
    Instance instance = plan.instance();
    Contents certificate;
    try {
      certificate = CertificateReader.read(file, instance.graph());
    } catch (ReadException failure) {
      throw new InputException(failure.file(), failure.line(), failure.problem());
    }
    if (!certificate.digest().equals(Digest.of(instance))) {
      int agents = certificate.plan().agentCount();
      String advice =
          agents < instance.agents().size()
              ? "; if it is for the first agents only, add -k " + agents
              : "";
      throw new InputException(file, 0, "the certificate is for another instance" + advice);
    }
    requireSame("--conflicts", input.conflicts, certificate.conflicts(), file);
    requireSame("--at-goal", atGoal, certificate.atGoal(), file);
    PlanPage page = PlanPage.of(instance, plan, certificate.conflicts(), certificate.atGoal());
    try {
      return page.withCores(certificate.cores());
    } catch (IllegalArgumentException unknownAgent) {
      throw new InputException(file, 0, String.valueOf(unknownAgent.getMessage()));
    }
  }

  private static <E extends Enum<E>> void requireSame(
      String option, @Nullable E given, E certified, Path file) throws InputException {
    if (given != null && !given.equals(certified)) {
      throw new InputException(
          file,
          0,
          "the certificate is for "
              + option
              + " "
              + Words.of(certified)
              + ", not "
              + Words.of(given));
    }
  }

  private void requireNoInput(Path output) throws IOException {
    List<Path> inputs = new ArrayList<>(input.files());
    Stream.of(planFile, certificateFile).filter(Objects::nonNull).forEach(inputs::add);
    for (Path file : inputs) {
      if (Files.isRegularFile(output) && Files.isSameFile(file, output)) {
        throw new UsageException(output + ": --out would overwrite this input file");
      }
    }
  }
}
