package shunt.maxsat.weighted;

import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shunt.sat.ClauseSink;

/** The generalised totalizer: a tree with a literal for each sum that a node's inputs can reach. */
final class WeightedTotalizer {
  /** The sums ascend from 0, which has no literal. */
  private static final class Node {
    final long[] sums;
    final int[] outputs;

    Node(long[] sums) {
      this.sums = sums;
      outputs = new int[sums.length];
    }
  }

  private record Merge(Node left, Node right, Node parent) {}

  private final ClauseSink sink;
  private final Node root;

  /** The root's sums from this position on are forbidden. */
  private int allowed;

  private WeightedTotalizer(ClauseSink sink, Node root) {
    this.sink = sink;
    this.root = root;
    allowed = root.sums.length;
  }

  /** Writes the tree if it takes at most this many clauses, and otherwise writes nothing. */
  static Optional<WeightedTotalizer> within(
      long mostClauses, ClauseSink sink, int[] literals, long[] weights, long highest) {
    // All sums above the highest limit are alike.
    long ceiling = highest + 1;
    Deque<Node> level = new ArrayDeque<>();
    // Equal weights side by side make fewer distinct sums.
    IntStream.range(0, literals.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> weights[i]))
        .forEach(i -> level.add(leaf(literals[i], Unsigned.min(weights[i], ceiling))));
    List<Merge> merges = new ArrayList<>();
    long clauses = 0;
    while (level.size() > 1) {
      Node left = level.remove();
      Node right = level.remove();
      clauses += (long) left.sums.length * right.sums.length;
      if (clauses > mostClauses) {
        return Optional.empty();
      }
      Node parent = new Node(sums(left, right, ceiling));
      merges.add(new Merge(left, right, parent));
      level.add(parent);
    }
    merges.forEach(merge -> write(merge, ceiling, sink));
    return Optional.of(new WeightedTotalizer(sink, level.remove()));
  }

  private static Node leaf(int literal, long weight) {
    Node leaf = new Node(new long[] {0, weight});
    leaf.outputs[1] = literal;
    return leaf;
  }

  private static long[] sums(Node left, Node right, long ceiling) {
    LongOpenHashSet distinct = new LongOpenHashSet();
    for (long first : left.sums) {
      for (long second : right.sums) {
        distinct.add(Unsigned.min(first + second, ceiling));
      }
    }
    long[] sums = distinct.toLongArray();
    LongArrays.quickSort(sums, Long::compareUnsigned);
    return sums;
  }

  private static void write(Merge merge, long ceiling, ClauseSink sink) {
    Node left = merge.left;
    Node right = merge.right;
    Node parent = merge.parent;
    for (int i = 1; i < parent.outputs.length; i++) {
      parent.outputs[i] = sink.newVariable();
    }
    for (int i = 0; i < left.sums.length; i++) {
      for (int k = i == 0 ? 1 : 0; k < right.sums.length; k++) {
        long sum = Unsigned.min(left.sums[i] + right.sums[k], ceiling);
        int output =
            parent.outputs[LongArrays.binarySearch(parent.sums, sum, Long::compareUnsigned)];
        if (i == 0 || k == 0) {
          sink.addClause(i == 0 ? -right.outputs[k] : -left.outputs[i], output);
        } else {
          sink.addClause(-left.outputs[i], -right.outputs[k], output);
        }
      }
    }
  }

  void atMost(long limit) {
    sink.family("cardinality");
    while (Unsigned.less(limit, root.sums[allowed - 1])) {
      sink.addClause(-root.outputs[--allowed]);
    }
  }
}
