package shunt.project;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that was released has gone. Run with -Dshunt.release to add what is new to the list. */
class ReleasedTest {
  private static final Path LIST =
      Product.ROOT.resolve("bench/src/test/resources/shunt/project/released.txt");

  @Test
  void everySignatureFlagAndFieldIsStillThere(@TempDir Path folder) throws Exception {
    Set<String> present = new TreeSet<>(Signatures.all());
    present.addAll(CommandFacts.flags());
    present.addAll(CommandFacts.jsonFields(folder));

    List<String> gone = new ArrayList<>(Files.readAllLines(LIST));
    assertTrue(gone.size() > 500, "the list of what was released is cut short");
    gone.removeAll(present);
    assertTrue(gone.isEmpty(), () -> "released, but gone:\n  " + String.join("\n  ", gone));

    if (Boolean.getBoolean("shunt.release")) {
      Files.write(LIST, present);
    }
  }
}
