package shunt.sat.research;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shunt.sat.core.Propagator;
import shunt.sat.core.WorkObserver;
import shunt.sat.store.ClauseArena;
import shunt.sat.store.IntLists;
import shunt.sat.store.Literals;
import shunt.sat.store.Marks;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/**
 * Charges propagations, conflicts and resolutions to the family of the constraint behind them.
 * Where two constraints are the same clause, the earlier one is charged.
 */
public final class Attribution implements WorkObserver {
  private static final int LEARNT = 0;

  /** The running counts of one family. */
  public static final class Family {
    public final String name;
    public long constraints;
    public long propagations;
    public long conflicts;
    public long uses;

    Family(String name) {
      this.name = name;
    }
  }

  private final Trail trail;
  private final ClauseArena arena;
  private final Propagator propagator;
  private final Marks marks;
  private final List<Family> families = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Long2IntOpenHashMap binaryFamilies = new Long2IntOpenHashMap();
  private final IntArrayList atMostOneFamilies = new IntArrayList();
  private final int[] ruleFamilies = new int[Reasons.THEORY_RULES];
  private int current;

  public Attribution(
      Trail trail, ClauseArena arena, Propagator propagator, Marks marks, String learntFamily) {
    this.trail = trail;
    this.arena = arena;
    this.propagator = propagator;
    this.marks = marks;
    select(learntFamily);
  }

  public void select(String name) {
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

  @Override
  public void onClause() {
    families.get(current).constraints++;
  }

  @Override
  public void onAtMostOne() {
    onClause();
    atMostOneFamilies.add(current);
  }

  @Override
  public void onTheoryRule(int rule, String family) {
    int selected = current;
    select(family);
    ruleFamilies[rule] = current;
    families.get(current).constraints++;
    current = selected;
  }

  @Override
  public void onStored(int first, int reason) {
    label(first, reason, current);
  }

  @Override
  public void onLearnt(int first, int reason) {
    families.get(LEARNT).constraints++;
    label(first, reason, LEARNT);
  }

  private void label(int first, int reason, int family) {
    if (Reasons.isClause(reason)) {
      arena.setFamily(reason, family);
    } else if (reason != Reasons.NONE) {
      binaryFamilies.putIfAbsent(Literals.pair(first, Reasons.literal(reason)), family);
    }
  }

  @Override
  public void onPropagated(int from, int conflict) {
    for (int i = from; i < trail.size; i++) {
      int literal = trail.literals[i];
      if (trail.reasonOf(literal) != Reasons.NONE) {
        familyOf(literal, trail.reasonOf(literal)).propagations++;
      }
    }
    if (conflict != Reasons.NONE) {
      Family family = familyOf(propagator.conflictLiteral, conflict);
      family.conflicts++;
      family.uses += trail.level() > 0 ? 1 : 0;
    }
  }

  @Override
  public void onResolved(int implicationPoint) {
    for (int i = implicationPoint + 1; i < trail.size; i++) {
      int literal = trail.literals[i];
      if (marks.of(literal) != Marks.CLEAR) {
        familyOf(literal, trail.reasonOf(literal)).uses++;
      }
    }
  }

  private Family familyOf(int implied, int reason) {
    if (Reasons.isClause(reason)) {
      return families.get(arena.family(reason));
    }
    if (!Reasons.isBinary(reason)) {
      return families.get(ruleFamilies[Reasons.theoryRule(reason)]);
    }
    int other = Reasons.literal(reason);
    return families.get(
        reason == Reasons.binary(other)
            ? binaryFamilies.get(Literals.pair(implied, other))
            : atMostOneFamilies.getInt(sharedAtMostOne(implied, other)));
  }

  private int sharedAtMostOne(int first, int second) {
    IntLists lists = propagator.implications;
    int member = Literals.not(second);
    for (int i = lists.start(member); i < lists.end(member); i++) {
      if (lists.data[i] < 0 && propagator.isMember(~lists.data[i], Literals.not(first))) {
        return ~lists.data[i];
      }
    }
    throw new IllegalStateException("a reason names no at-most-one constraint");
  }

  /** Returns the families that have a constraint, in order of appearance, then the learnt one. */
  public List<Family> counts() {
    List<Family> counts = new ArrayList<>();
    for (int i = 1; i <= families.size(); i++) {
      Family f = families.get(i % families.size());
      if (f.constraints > 0 || i == families.size()) {
        counts.add(f);
      }
    }
    return List.copyOf(counts);
  }
}
