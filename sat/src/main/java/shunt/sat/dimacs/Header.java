package shunt.sat.dimacs;

import java.io.IOException;
import java.util.OptionalLong;

/**
 * The {@code p} line. Its counts are claims, and nothing is allocated for them.
 *
 * @param weighted whether it says {@code wcnf}
 * @param top the unsigned weight from which a clause is hard
 */
public record Header(boolean weighted, long variables, long clauses, OptionalLong top) {
  /** Reads the line at which the scanner stands. */
  public static Header read(DimacsScanner scanner) throws IOException {
    String start = scanner.word();
    String format = start.equals("p") ? scanner.keyword() : "";
    if (!format.equals("cnf") && !format.equals("wcnf")) {
      throw scanner.error(
          "expected 'p cnf' or 'p wcnf', but found '" + (start + " " + format).strip() + "'");
    }
    boolean weighted = format.equals("wcnf");
    long variables = count(scanner, "the number of variables");
    long clauses = count(scanner, "the number of clauses");
    OptionalLong top =
        weighted && scanner.hasWordOnLine()
            ? OptionalLong.of(scanner.unsigned("the weight of hard clauses"))
            : OptionalLong.empty();
    if (scanner.hasWordOnLine()) {
      throw scanner.error("expected the header to end, but found '" + scanner.word() + "'");
    }
    return new Header(weighted, variables, clauses, top);
  }

  private static long count(DimacsScanner scanner, String what) throws IOException {
    if (!scanner.hasWordOnLine()) {
      throw scanner.error("the header lacks " + what);
    }
    long count = scanner.unsigned(what);
    if (count < 0) {
      throw scanner.error(Long.toUnsignedString(count) + " is too large for " + what);
    }
    return count;
  }
}
