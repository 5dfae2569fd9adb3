package shunt.bench.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import shunt.mapf.io.Words;
import shunt.mapf.io.table.CsvLines;

/** The text of a CSV file. An estimate fills three columns, as does an optional one. */
public final class Sheet {
  private static final MathContext DIGITS = new MathContext(4);

  private final StringBuilder text = new StringBuilder();

  public Sheet(String header) {
    text.append(header).append('\n');
  }

  public void add(Object... values) {
    List<String> fields = new ArrayList<>();
    for (Object given : values) {
      Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
      if (value == null) {
        fields.addAll(List.of("", "", ""));
      } else if (value instanceof Estimate estimate) {
        fields.addAll(
            List.of(round(estimate.mean()), round(estimate.low()), round(estimate.high())));
      } else if (value instanceof Double number) {
        fields.add(round(number));
      } else {
        String word = value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
        // Only text is guarded against spreadsheets: a negative number must stay a number.
        fields.add(value instanceof Number ? word : CsvLines.field(word));
      }
    }
    text.append(String.join(",", fields)).append('\n');
  }

  private static String round(double number) {
    return CsvLines.number(BigDecimal.valueOf(number).round(DIGITS).doubleValue());
  }

  public String text() {
    return text.toString();
  }
}
