package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import shunt.mapf.Progress;
import shunt.mapf.cli.process.Invocation;

class LiveLineTest {
  private static String text(long bound, OptionalLong cost) {
    return LiveLine.text(Duration.ofMillis(2550), new Progress(bound, cost));
  }

  @Test
  void theGapIsRoundedUp() {
    assertEquals("2.5 s  no plan yet  bound 200", text(200, OptionalLong.empty()));
    assertEquals("2.5 s  cost 225  bound 200  gap 12.50%", text(200, OptionalLong.of(225)));
    assertEquals(
        "2.5 s  cost 90001  bound 90000  gap 0.01%", text(90_000, OptionalLong.of(90_001)));
  }

  @Test
  void theLineIsErasedAndStaysAway() {
    StringWriter terminal = new StringWriter();
    PrintWriter err = new PrintWriter(terminal);
    LiveLine line = new LiveLine(Invocation.embedded(err, err));
    assertTrue(line.draw());
    line.close();
    assertFalse(line.draw());
    assertTrue(terminal.toString().matches("\r[0-9.]+ s  preparing\r {16,}\r"), terminal::toString);
  }
}
