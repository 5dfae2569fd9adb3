package shunt.mapf.certificate.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shunt.mapf.certificate.rules.World;
import shunt.sat.Outcome;
import shunt.sat.ProofSink;
import shunt.sat.SatSolver;

/** One search of the engine on some clauses. A refutation counts only once it has been checked. */
public final class Attempt implements ProofSink {
  /** A step of a proof in the DRAT format. */
  @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
  public record Line(boolean deletes, int[] clause) {}

  public final List<Line> proof = new ArrayList<>();

  private final World world;
  private final Encoding encoding;
  private final SatSolver solver = new SatSolver();

  public Attempt(World world, Encoding encoding) {
    this.world = world;
    this.encoding = encoding;
    solver.setProof(this);
    solver.setTerminator(world::mustStop);
    for (int i = 0; i < encoding.variableCount(); i++) {
      solver.newVariable();
    }
    for (int[] clause : encoding.clauses) {
      solver.addClause(clause);
    }
  }

  /** Returns whether a search of about so many conflicts refutes the clauses. */
  public boolean refutes(long conflicts) {
    Outcome outcome = solver.solveWithin(conflicts);
    world.poll();
    if (outcome == Outcome.UNSATISFIABLE) {
      verify();
    }
    return outcome == Outcome.UNSATISFIABLE;
  }

  private void verify() {
    ProofChecker checker = new ProofChecker(encoding.variableCount(), encoding.clauses);
    for (Line line : proof) {
      world.poll();
      if (line.deletes) {
        checker.forget(line.clause);
      } else if (!checker.derive(line.clause)) {
        throw new IllegalStateException("the engine gave a lemma that does not follow");
      }
    }
    if (!checker.isRefuted()) {
      throw new IllegalStateException("the engine's proof ends in no conflict");
    }
  }

  @Override
  public void add(int[] literals, int size) {
    proof.add(new Line(false, Arrays.copyOf(literals, size)));
  }

  @Override
  public void delete(int[] literals, int size) {
    proof.add(new Line(true, Arrays.copyOf(literals, size)));
  }
}
