package shunt.mapf.prove.paper.amo;

import shunt.maxsat.BoundEncoding;
import shunt.maxsat.cardinality.UpperBound;
import shunt.sat.ClauseSink;

/** A general cardinality encoding with a limit of one. */
record Counted(BoundEncoding encoding) implements AtMostOneEncoder {
  @Override
  public void write(ClauseSink sink, int[] literals) {
    UpperBound.of(encoding, new SameFamily(sink), literals).atMost(1);
  }

  /** Keeps the counter from filing its clauses under "cardinality". */
  private record SameFamily(ClauseSink sink) implements ClauseSink {
    @Override
    public int newVariable() {
      return sink.newVariable();
    }

    @Override
    public void addClause(int[] literals, int size) {
      sink.addClause(literals, size);
    }

    @Override
    public int addAtMostOne(int... literals) {
      return sink.addAtMostOne(literals);
    }
  }
}
