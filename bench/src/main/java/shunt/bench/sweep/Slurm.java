package shunt.bench.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shunt.bench.sweep.process.Programs;
import shunt.bench.sweep.process.Scratch;

/** Slurm's commands. A job's id is as {@code sbatch --parsable} gives it: {@code id[;cluster]}. */
final class Slurm {
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
  private static final Pattern JOB_ID = Pattern.compile("^\\d+(;\\S+)?$", Pattern.MULTILINE);

  private Slurm() {}

  /** Returns how many tasks, numbered from 0, an array may have on this cluster. */
  static int maxArraySize() throws IOException, InterruptedException {
    return ARRAY_LIMIT
        .matcher(call(List.of("scontrol", "show", "config")))
        .results()
        .mapToInt(limit -> Integer.parseInt(limit.group(1)))
        .min()
        .stream()
        .filter(limit -> limit > 0)
        .findAny()
        .orElseThrow(() -> new IOException("this cluster allows no job arrays; use --shard"));
  }

  static String submit(List<String> options, Path script) throws IOException, InterruptedException {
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

  /** Returns how many tasks of an array are waiting or running. */
  static int tasksInQueue(String job) throws IOException, InterruptedException {
    String[] parts = job.split(";", 2);
    // Asking for the job by its id would be an error once Slurm has forgotten it.
    List<String> command =
        new ArrayList<>(List.of("squeue", "--me", "--all", "--array", "--noheader", "--format=%F"));
    if (parts.length > 1) {
      command.add("--clusters=" + parts[1]);
    }
    return (int) call(command).lines().filter(line -> line.strip().equals(parts[0])).count();
  }

  private static String call(List<String> command) throws IOException, InterruptedException {
    String program = command.get(0);
    if (!Programs.exists(program)) {
      throw new IOException("--slurm needs Slurm's " + program + ", which is not on the PATH");
    }
    try (Scratch scratch = new Scratch()) {
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectOutput(scratch.output().toFile())
              .redirectError(scratch.errors().toFile());
      // A user's default filters could hide a running array, which would then be submitted again.
      builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
      if (builder.start().waitFor() != 0) {
        throw new IOException(program + " failed: " + Scratch.tail(scratch.errors()).strip());
      }
      return Scratch.tail(scratch.output());
    }
  }
}
