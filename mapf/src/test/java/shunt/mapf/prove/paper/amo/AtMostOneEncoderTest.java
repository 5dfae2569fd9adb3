package shunt.mapf.prove.paper.amo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shunt.mapf.AtMostOne;
import shunt.sat.FamilyCounts;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

class AtMostOneEncoderTest {
  @ParameterizedTest
  @EnumSource
  void allowsExactlyTheAssignmentsWithOneTrueLiteralOrNone(AtMostOne choice) {
    for (int size = 2; size <= 9; size++) {
      SatSolver solver = new SatSolver();
      solver.enableAttribution();
      int[] literals = new int[size];
      for (int i = 0; i < size; i++) {
        literals[i] = i % 3 == 0 ? -solver.newVariable() : solver.newVariable();
      }
      solver.family("C2");
      AtMostOneEncoder.of(choice).write(solver, literals);
      for (int subset = 0; subset < 1 << size; subset++) {
        int[] assumptions = new int[size];
        for (int i = 0; i < size; i++) {
          assumptions[i] = (subset & (1 << i)) != 0 ? literals[i] : -literals[i];
        }
        assertEquals(
            Integer.bitCount(subset) <= 1, solver.solve(assumptions) == Outcome.SATISFIABLE);
      }
      assertEquals(
          List.of("C2", FamilyCounts.LEARNT),
          solver.attribution().stream().map(FamilyCounts::family).toList());
    }
  }
}
