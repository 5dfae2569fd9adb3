package shunt.bench.sweep.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shunt.bench.sweep.process.Said;

/** Slurm's commands, and what their answers mean. */
record Slurm(Client client) {
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
  private static final Pattern JOB_ID = Pattern.compile("^\\d+(;\\S+)?$", Pattern.MULTILINE);
  private static final Pattern TOO_MANY_JOBS = Pattern.compile("SubmitJob|job submit limit");
  private static final Pattern NO_ANSWER =
      Pattern.compile(
          "(?i)timed out|unable to contact|connection|zero bytes|send/recv|(send|receive) failure");
  private static final String CLUSTER_HEADING = "CLUSTER: ";
  private static final int ATTEMPTS = 3;
  private static final long MILLIS_BETWEEN_ATTEMPTS = 2000;

  /** A command of Slurm's ended with an error. */
  static final class Failure extends IOException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message);
    }

    /** Returns whether the controller's answer was lost, so that it may have done as asked. */
    boolean unanswered() {
      return NO_ANSWER.matcher(String.valueOf(getMessage())).find();
    }

    /** Returns whether a smaller array might pass. Slurm has one sentence for all its limits. */
    boolean tooManyJobs() {
      String message = String.valueOf(getMessage());
      return TOO_MANY_JOBS.matcher(message).find() && !QueueState.namesHopelessReason(message);
    }
  }

  /** Returns how many tasks, numbered from 0, an array may have on each of these clusters. */
  int maxArraySize(String clusters) throws IOException, InterruptedException {
    String names =
        clusters.equalsIgnoreCase("all")
            ? ask(
                List.of(
                    "sacctmgr", "--noheader", "--parsable2", "list", "clusters", "format=cluster"))
            : clusters;
    StringBuilder settings = new StringBuilder();
    // scontrol takes one cluster at a time.
    for (String name : names.strip().split("[,\\s]+", -1)) {
      settings.append(
          ask(
              name.isEmpty()
                  ? List.of("scontrol", "show", "config")
                  : List.of("scontrol", "--clusters=" + name, "show", "config")));
    }
    return ARRAY_LIMIT
        .matcher(settings)
        .results()
        .mapToInt(limit -> Integer.parseInt(limit.group(1)))
        .min()
        .stream()
        .filter(limit -> limit > 0)
        .findAny()
        .orElseThrow(() -> new IOException("this cluster allows no job arrays; use --shard"));
  }

  /** Returns the array's id. It is tried once only, as a second try could submit a twin. */
  String submit(List<String> options, Path script) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(options);
    command.add(script.toString());
    String said = call(command);
    Matcher id = JOB_ID.matcher(said);
    if (!id.find()) {
      throw new IOException("sbatch gave no job id: " + said.strip());
    }
    return id.group();
  }

  /** Looks an array up by its id, or by its script if the id never reached us. */
  QueueState queue(Submission array) throws IOException, InterruptedException {
    // Asking for the job by its id would be an error once Slurm has forgotten it.
    boolean own = array.user().isEmpty() || array.user().equals(System.getProperty("user.name"));
    List<String> command =
        new ArrayList<>(
            List.of(
                "squeue",
                own ? "--me" : "--user=" + array.user(),
                "--all",
                "--array",
                "--noheader",
                "--format=%F|%T|%r|%o"));
    command.addAll(array.clusterOption());
    Submission found = array;
    String cluster = "";
    int tasks = 0;
    int pending = 0;
    Set<String> reasons = new TreeSet<>();
    for (String line : ask(command).lines().map(String::strip).toList()) {
      String[] fields = (line + "|||").split("\\|", -1);
      if (line.startsWith(CLUSTER_HEADING)) {
        cluster = ";" + line.substring(CLUSTER_HEADING.length());
      } else if (found.id().isEmpty() && line.endsWith(array.scriptName())) {
        found = array.withId(fields[0] + cluster);
      }
      if (!found.id().isEmpty() && fields[0].equals(found.number())) {
        tasks++;
        if (fields[1].equals("PENDING")) {
          pending++;
          reasons.add(fields[2]);
        }
      }
    }
    reasons.remove("None");
    return new QueueState(found, tasks, pending, reasons);
  }

  void cancel(Submission array) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("scancel"));
    command.addAll(array.clusterOption());
    command.add(array.number());
    ask(command);
  }

  /** Runs a command that is safe to repeat, again if the controller does not answer. */
  private String ask(List<String> command) throws IOException, InterruptedException {
    for (int attempt = 1; ; attempt++) {
      try {
        return call(command);
      } catch (Failure failure) {
        if (attempt == ATTEMPTS || !failure.unanswered()) {
          throw failure;
        }
        client.pause(MILLIS_BETWEEN_ATTEMPTS);
      }
    }
  }

  private String call(List<String> command) throws IOException, InterruptedException {
    Said said = client.call(command);
    // With --clusters, squeue can report a cluster that does not answer and still exit with 0.
    boolean lost = command.get(0).equals("squeue") && NO_ANSWER.matcher(said.err()).find();
    if (said.code() != 0 || lost) {
      throw new Failure(command.get(0) + " failed: " + said.err());
    }
    return said.out();
  }
}
