package shunt.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Charges propagations, conflicts and resolutions to the family of the constraint behind them.
 * Where two constraints are the same clause, the earlier one is charged.
 */
final class Attribution implements PropagationObserver {
  private static final int LEARNT = 0;

  private static final class Family {
    final String name;
    long constraints;
    long propagations;
    long conflicts;
    long uses;

    Family(String name) {
      this.name = name;
    }
  }

  private final Engine engine;
  private final List<Family> families = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Long2IntOpenHashMap binaryFamilies = new Long2IntOpenHashMap();
  private final IntArrayList atMostOneFamilies = new IntArrayList();
  private final int[] pathFamilies = new int[PathRules.COUNT];
  private int current;

  Attribution(Engine engine, String family) {
    this.engine = engine;
    select(FamilyCounts.LEARNT);
    select(family);
  }

  void select(String name) {
    Integer number = numbers.get(name);
    if (number == null) {
      if (families.size() > ClauseArena.MAX_FAMILY) {
        throw new IllegalStateException("too many families: " + families.size());
      }
      number = families.size();
      numbers.put(name, number);
      families.add(new Family(name));
    }
    current = number;
  }

  void onClause() {
    families.get(current).constraints++;
  }

  void onAtMostOne() {
    onClause();
    atMostOneFamilies.add(current);
  }

  /** Hears that a rule of the paths now holds for this many more nodes. */
  void onPathRule(int rule, String family, int nodes) {
    int selected = current;
    select(family);
    pathFamilies[rule] = current;
    families.get(current).constraints += nodes;
    current = selected;
  }

  /** Hears how the caller's clause was stored: as the reason that its first literal would have. */
  void onStored(int first, int reason) {
    label(first, reason, current);
  }

  void onLearnt(int first, int reason) {
    families.get(LEARNT).constraints++;
    label(first, reason, LEARNT);
  }

  private void label(int first, int reason, int family) {
    if (Reasons.isClause(reason)) {
      engine.arena.setFamily(reason, family);
    } else if (reason != Reasons.NONE) {
      binaryFamilies.putIfAbsent(Literals.pair(first, Reasons.literal(reason)), family);
    }
  }

  @Override
  public void onPropagated(int from, int conflict) {
    Trail trail = engine.trail;
    for (int i = from; i < trail.size; i++) {
      int literal = trail.literals[i];
      if (trail.reasonOf(literal) != Reasons.NONE) {
        familyOf(literal, trail.reasonOf(literal)).propagations++;
      }
    }
    if (conflict != Reasons.NONE) {
      Family family = familyOf(engine.propagator.conflictLiteral, conflict);
      family.conflicts++;
      family.uses += trail.level() > 0 ? 1 : 0;
    }
  }

  /** Hears that analysis resolved on the marked literals after this position of the trail. */
  void onResolved(int implicationPoint) {
    Trail trail = engine.trail;
    for (int i = implicationPoint + 1; i < trail.size; i++) {
      int literal = trail.literals[i];
      if (engine.marks.of(literal) != Marks.CLEAR) {
        familyOf(literal, trail.reasonOf(literal)).uses++;
      }
    }
  }

  private Family familyOf(int implied, int reason) {
    if (Reasons.isClause(reason)) {
      return families.get(engine.arena.family(reason));
    }
    if (!Reasons.isBinary(reason)) {
      return families.get(pathFamilies[Reasons.pathRule(reason)]);
    }
    int other = Reasons.literal(reason);
    return families.get(
        reason == Reasons.binary(other)
            ? binaryFamilies.get(Literals.pair(implied, other))
            : atMostOneFamilies.getInt(sharedAtMostOne(implied, other)));
  }

  private int sharedAtMostOne(int first, int second) {
    IntLists lists = engine.propagator.implications;
    int member = Literals.not(second);
    for (int i = lists.start(member); i < lists.end(member); i++) {
      if (lists.data[i] < 0 && engine.propagator.isMember(~lists.data[i], Literals.not(first))) {
        return ~lists.data[i];
      }
    }
    throw new IllegalStateException("a reason names no at-most-one constraint");
  }

  /** Returns the families that have a constraint, in order of appearance, then the learnt one. */
  List<FamilyCounts> counts() {
    List<FamilyCounts> counts = new ArrayList<>();
    for (int i = 1; i <= families.size(); i++) {
      Family f = families.get(i % families.size());
      if (f.constraints > 0 || i == families.size()) {
        counts.add(new FamilyCounts(f.name, f.constraints, f.propagations, f.conflicts, f.uses));
      }
    }
    return List.copyOf(counts);
  }
}
