package shunt.mapf.format.certificate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.Words;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;

/** Reads the plain values of a certificate. No number in it is negative. */
final class Values {
  private final Document document;

  Values(Document document) {
    this.document = document;
  }

  int natural(String what) throws ReadException {
    return (int) notNegative(document.integer(what), what);
  }

  long total(String what) throws ReadException {
    return notNegative(document.number(what), what);
  }

  private long notNegative(long number, String what) throws ReadException {
    if (number < 0) {
      throw document.error(what + " must be 0 or more, not " + number);
    }
    return number;
  }

  int[] naturals(String what) throws ReadException {
    IntArrayList numbers = new IntArrayList();
    String each = "a number in " + what;
    for (boolean more = document.firstItem(what); more; more = document.nextItem()) {
      numbers.add(natural(each));
    }
    return numbers.toIntArray();
  }

  <E extends Enum<E>> E word(String what, E[] choices) throws ReadException {
    String word = document.scalar(what);
    StringJoiner known = new StringJoiner(" or ");
    for (E choice : choices) {
      if (Words.of(choice).equals(word)) {
        return choice;
      }
      known.add(Words.of(choice));
    }
    throw document.error(what + " must be " + known + ", not " + Fields.quote(word));
  }

  /** Returns the value of a key that must have been there. */
  <T> T given(@Nullable T value, String owner, String key) throws ReadException {
    if (value == null) {
      throw document.error(owner + " has no '" + key + "'");
    }
    return value;
  }
}
