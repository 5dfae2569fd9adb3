package shunt.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shunt.mapf.generate.Placement;
import shunt.mapf.generate.Warehouses;
import shunt.mapf.model.Instance;
import shunt.sat.FamilyCounts;

class AttributionTest {
  @ParameterizedTest
  @EnumSource(names = {"GROW", "TWO_PHASE", "STEPWISE"})
  void chargesEveryConflictToANamedFamilyWithoutChangingTheSearch(Strategy strategy) {
    Instance instance = Warehouses.generate(6, 9, Placement.SIDES, 8, 1);
    SolveOptions.Builder options = SolveOptions.builder().strategy(strategy);
    Result plain = new MapfSolver(options.build()).solve(instance);
    Result counted = new MapfSolver(options.attribution(true).build()).solve(instance);
    assertEquals(List.of(), plain.attribution());
    assertEquals(plain.statistics(), counted.statistics());
    List<String> names = counted.attribution().stream().map(FamilyCounts::family).toList();
    assertTrue(names.containsAll(List.of("C2", "H9", "H11")), names::toString);
    assertFalse(names.contains(FamilyCounts.UNNAMED));
    assertEquals(FamilyCounts.LEARNT, names.get(names.size() - 1));
    long conflicts = counted.attribution().stream().mapToLong(FamilyCounts::conflicts).sum();
    assertTrue(conflicts > 0);
    // A conflict that a new unit clause meets on level 0 is charged, but is none of the search.
    long unsearched = conflicts - counted.statistics().get("conflicts");
    assertTrue(unsearched >= 0 && unsearched <= counted.statistics().getOrDefault("formulas", 1L));
  }
}
