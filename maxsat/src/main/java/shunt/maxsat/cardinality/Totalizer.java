package shunt.maxsat.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import shunt.sat.ClauseSink;

/**
 * An incremental totalizer: a tree that counts its true inputs in unary, written only as far as it
 * is asked. Its clauses are Horn in the inputs and only force outputs up, which is all that an
 * upper bound needs.
 */
public final class Totalizer {
  private final ClauseSink sink;
  private final @Nullable Totalizer left;
  private final @Nullable Totalizer right;
  private final int size;

  /** Element k - 1 is true when at least k inputs are. */
  private final IntArrayList outputs = new IntArrayList(2);

  private Totalizer(ClauseSink sink, int input) {
    this.sink = sink;
    left = null;
    right = null;
    size = 1;
    outputs.add(input);
  }

  private Totalizer(Totalizer left, Totalizer right) {
    this.sink = left.sink;
    this.left = left;
    this.right = right;
    size = left.size + right.size;
  }

  /** Returns a totalizer over one or more literals. It writes nothing yet. */
  public static Totalizer of(ClauseSink sink, int... inputs) {
    if (inputs.length == 0) {
      throw new IllegalArgumentException("a totalizer needs an input");
    }
    return of(sink, inputs, 0, inputs.length);
  }

  private static Totalizer of(ClauseSink sink, int[] inputs, int from, int to) {
    if (to - from == 1) {
      return new Totalizer(sink, inputs[from]);
    }
    int middle = (from + to) >>> 1;
    return new Totalizer(of(sink, inputs, from, middle), of(sink, inputs, middle, to));
  }

  /** Returns a totalizer over the inputs of both, which reuses the clauses of each. */
  public Totalizer plus(Totalizer other) {
    return new Totalizer(this, other);
  }

  /** Returns the number of inputs. */
  public int size() {
    return size;
  }

  /** Returns a literal that is true when at least {@code count} inputs are, for 1 to the size. */
  public int atLeast(int count) {
    sink.family("cardinality");
    extendTo(count);
    return outputs.getInt(count - 1);
  }

  private void extendTo(int count) {
    int last = Math.min(count, size);
    if (left == null || right == null || outputs.size() >= last) {
      return;
    }
    left.extendTo(last);
    right.extendTo(last);
    for (int sum = outputs.size() + 1; sum <= last; sum++) {
      int output = sink.newVariable();
      outputs.add(output);
      for (int i = Math.max(0, sum - right.size); i <= Math.min(sum, left.size); i++) {
        if (i == 0 || i == sum) {
          sink.addClause(-(i == 0 ? right : left).outputs.getInt(sum - 1), output);
        } else {
          sink.addClause(-left.outputs.getInt(i - 1), -right.outputs.getInt(sum - i - 1), output);
        }
      }
    }
  }
}
