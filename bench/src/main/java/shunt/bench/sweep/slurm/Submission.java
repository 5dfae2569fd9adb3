package shunt.bench.sweep.slurm;

import java.util.List;
import java.util.UUID;

/**
 * One job array. It is noted down before {@code sbatch} is called, so that it can be found in the
 * queue even if the answer with its id is lost.
 *
 * @param id as {@code sbatch --parsable} gave it, {@code id[;cluster]}, or empty
 * @param tag is in the names of this array's files and no other's; empty if the first release
 *     submitted it
 * @param user who submitted it, or empty for whoever runs this
 * @param clusters those that it was offered to, with commas, or empty for the local one
 */
record Submission(String id, String tag, String user, String clusters) {
  static Submission fresh(String clusters) {
    String tag = UUID.randomUUID().toString().substring(0, 8);
    return new Submission("", tag, System.getProperty("user.name"), clusters);
  }

  static Submission parse(String text) {
    String[] lines = (text + "\n\n\n").split("\\R", -1);
    return new Submission(lines[0].strip(), lines[1], lines[2], lines[3]);
  }

  String text() {
    return String.join("\n", id, tag, user, clusters) + "\n";
  }

  Submission withId(String known) {
    return new Submission(known, tag, user, clusters);
  }

  /** Returns the id without the cluster. */
  String number() {
    return id.replaceFirst(";.*", "");
  }

  /** Returns the option that directs a command to the array's cluster, if it needs one. */
  List<String> clusterOption() {
    String where = id.contains(";") ? id.substring(id.indexOf(';') + 1) : clusters;
    return where.isEmpty() ? List.of() : List.of("--clusters=" + where);
  }

  String scriptName() {
    return "task-" + tag + ".sh";
  }
}
