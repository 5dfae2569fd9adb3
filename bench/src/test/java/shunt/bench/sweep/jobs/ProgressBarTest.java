package shunt.bench.sweep.jobs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void aTerminalShowsTheShareDoneAndTheTimeLeft() {
    StringWriter screen = new StringWriter();
    new ProgressBar(new PrintWriter(screen), true, 4).show(1);
    String expected = "\r\033\\[K\\[#{6}-{18}] 1/4 done, about 0:\\d\\d:\\d\\d left";
    assertTrue(screen.toString().matches(expected), screen.toString());
  }
}
