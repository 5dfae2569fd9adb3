package shunt.mapf.certificate.export;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.certificate.rules.Rejection;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.certificate.sum.Argument;
import shunt.mapf.certificate.sum.Billing;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.model.DelayCore;

/**
 * A folder of files that together say what a certificate says of its bound. If every CNF file is
 * unsatisfiable and every LP file has the optimum that its first lines ask for, the bound holds.
 */
public final class Export {
  private static final Pattern OWN_NAME =
      Pattern.compile("(core|group)-\\d+\\.(cnf|drat)|tolls-\\d+\\.lp|sum\\.lp");

  private final Path folder;

  private Export(Path folder) {
    this.folder = folder;
  }

  /** Makes the folder if need be, so that a failure shows before any long work. */
  public static Export to(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IOException(folder + ": cannot export: it is not a folder");
    }
    Files.createDirectories(folder);
    AtomicFile.checkWritable(folder.resolve("sum.lp"));
    return new Export(folder);
  }

  /**
   * Writes all files. {@code sum} checks the argument and reports its steps about moves. The file
   * of the sum comes last, so a folder that has it is whole.
   */
  public void write(World world, Contents contents, Consumer<Argument.Listener> sum) {
    List<SumProgram.Fact> facts = new ArrayList<>();
    removeEarlierExport();
    Formulas formulas = new Formulas(world);
    for (int i = 0; i < contents.cores().size(); i++) {
      DelayCore core = contents.cores().get(i);
      writeFormula("core-" + i, formulas.ofCore(core));
    }
    Argument.Listener listener =
        new Argument.Listener() {
          @Override
          public void searched(int[] agents, long total) {
            String name = "group-" + facts.size();
            writeFormula(name, formulas.ofGroup(agents, total));
            facts.add(new SumProgram.Fact(name + ".cnf", IntArrayList.wrap(agents), total));
          }

          @Override
          public void billed(int[] agents, long total, Billing billing) {
            String name = "tolls-" + facts.size() + ".lp";
            writeFile(name, out -> TollProgram.write(world, agents, total, billing, out));
            facts.add(new SumProgram.Fact(name, IntArrayList.wrap(agents), total));
          }
        };
    try {
      sum.accept(listener);
    } catch (Rejection rejection) {
      // Other tools can still tell what the cores add up to.
      writeFile("sum.lp", out -> SumProgram.write(world, contents, facts, out));
      throw rejection;
    }
    writeFile("sum.lp", out -> SumProgram.write(world, contents, facts, out));
  }

  /** Files left from a larger export would pass for parts of this one. */
  private void removeEarlierExport() {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (OWN_NAME.matcher(String.valueOf(file.getFileName())).matches()) {
          Files.delete(file);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void writeFormula(String name, Formulas.Formula formula) {
    writeFile(name + ".cnf", formula::writeClauses);
    if (formula.isRefuted()) {
      writeFile(name + ".drat", formula::writeProof);
    }
  }

  private void writeFile(String name, AtomicFile.Content content) {
    try {
      AtomicFile.write(folder.resolve(name), content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
