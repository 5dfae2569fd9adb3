package shunt.sat.proof;

import org.jspecify.annotations.Nullable;
import shunt.sat.store.Capacity;
import shunt.sat.store.ClauseArena;
import shunt.sat.store.Literals;
import shunt.sat.store.Trail;

/** Passes the engine's inferences to a {@link StepSink}, if there is one. */
public final class Proof {
  private final Trail trail;
  private @Nullable StepSink sink;
  private int[] external = new int[0];
  private int factsWritten;

  public Proof(Trail trail) {
    this.trail = trail;
  }

  public void writeTo(StepSink sink) {
    this.sink = sink;
  }

  public void add(int[] literals, int size) {
    if (sink != null) {
      sink.add(external(literals, 0, size), size);
    }
  }

  /** Ends the proof with the empty clause. */
  public void conclude() {
    add(external, 0);
    sink = null;
  }

  /** Deletes the garbage of the arena, but for what the engine still holds in another form. */
  public void deleteGarbage(ClauseArena arena) {
    if (sink == null) {
      return;
    }
    // A fact must not lose the clause that implied it.
    for (; factsWritten < trail.levelStart(1); factsWritten++) {
      sink.add(external(trail.literals, factsWritten, 1), 1);
    }
    for (int clause = arena.first(); arena.contains(clause); clause = arena.next(clause)) {
      if (arena.isGarbage(clause) && !arena.isMoved(clause)) {
        sink.delete(external(arena.data, clause, arena.size(clause)), arena.size(clause));
      }
    }
  }

  private int[] external(int[] literals, int from, int size) {
    external = Capacity.ensure(external, size);
    for (int i = 0; i < size; i++) {
      external[i] = Literals.external(literals[from + i]);
    }
    return external;
  }
}
