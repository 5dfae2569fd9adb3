package shunt.maxsat.cardinality;

import java.util.Arrays;
import shunt.sat.ClauseSink;

/**
 * Batcher's odd-even merge sort, true inputs first, with only the comparators that the first
 * outputs depend on. Its clauses only force outputs up.
 */
final class CardinalityNetwork implements UpperBound {
  private final ClauseSink sink;
  private final int[] sorted;

  /** Takes limits from 0 up to {@code largest}, which is below the number of inputs. */
  CardinalityNetwork(ClauseSink sink, int[] inputs, int largest) {
    this.sink = sink;
    sorted = sort(inputs, 0, inputs.length, largest + 1);
  }

  @Override
  public void atMost(int count) {
    sink.addClause(-sorted[count]);
  }

  private int[] sort(int[] inputs, int from, int to, int wanted) {
    if (to - from == 1) {
      return new int[] {inputs[from]};
    }
    int middle = (from + to) >>> 1;
    return merge(sort(inputs, from, middle, wanted), sort(inputs, middle, to, wanted), wanted);
  }

  private int[] merge(int[] a, int[] b, int wanted) {
    int size = Math.min(wanted, a.length + b.length);
    if (size == 0 || a.length == 0 || b.length == 0) {
      return Arrays.copyOf(a.length == 0 ? b : a, size);
    }
    int[] merged = new int[size];
    if (size == 1 || a.length + b.length == 2) {
      compare(a[0], b[0], merged, 0);
      return merged;
    }
    int[] even = merge(everyOther(a, 0), everyOther(b, 0), size / 2 + 1);
    int[] odd = merge(everyOther(a, 1), everyOther(b, 1), size / 2);
    merged[0] = even[0];
    for (int i = 0; 2 * i + 1 < size; i++) {
      if (i < odd.length && i + 1 < even.length) {
        compare(odd[i], even[i + 1], merged, 2 * i + 1);
      } else {
        merged[2 * i + 1] = i < odd.length ? odd[i] : even[i + 1];
      }
    }
    return merged;
  }

  /** Puts "either" at {@code position}, and "both" after it if there is room. */
  private void compare(int x, int y, int[] outputs, int position) {
    outputs[position] = sink.newVariable();
    sink.addClause(-x, outputs[position]);
    sink.addClause(-y, outputs[position]);
    if (position + 1 < outputs.length) {
      outputs[position + 1] = sink.newVariable();
      sink.addClause(-x, -y, outputs[position + 1]);
    }
  }

  private static int[] everyOther(int[] values, int first) {
    int[] picked = new int[(values.length - first + 1) / 2];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[first + 2 * i];
    }
    return picked;
  }
}
