package shunt.bench.study;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.ReadException;

/** When a run is cut off. Only a limit on work gives runs that repeat. */
sealed interface Limit {
  boolean isReached(long work, double seconds);

  /** Returns it as the rows have it: {@code 5000000} for ticks, {@code 2.5s} for seconds. */
  String text();

  static Limit read(TableRow row, String column) throws ReadException {
    String text = row.text(column);
    return Time.TEXT.matcher(text).matches()
        ? new Time(Double.parseDouble(text.substring(0, text.length() - 1)))
        : new Work(RunFiles.number(row, column));
  }

  record Work(long ticks) implements Limit {
    @Override
    public boolean isReached(long work, double seconds) {
      return work >= ticks;
    }

    @Override
    public String text() {
      return Long.toString(ticks);
    }
  }

  record Time(double seconds) implements Limit {
    private static final Pattern TEXT = Pattern.compile("\\d{1,10}(\\.\\d+)?s");

    @Override
    public boolean isReached(long work, double elapsed) {
      return elapsed >= seconds;
    }

    @Override
    public String text() {
      return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + "s";
    }
  }
}
