package shunt.sat;

import shunt.sat.proof.StepSink;
import shunt.sat.search.Answer;
import shunt.sat.search.Guide;

/** Translates between the API's types and the engine's, so that the engine need not know these. */
final class Adapters {
  private Adapters() {}

  static Outcome outcome(Answer answer) {
    if (answer == Answer.UNKNOWN) {
      return Outcome.UNKNOWN;
    }
    return answer == Answer.SATISFIABLE ? Outcome.SATISFIABLE : Outcome.UNSATISFIABLE;
  }

  /** The two interfaces give their special answers the same numbers. */
  static Guide guide(DecisionHook hook) {
    return new Guide() {
      @Override
      public int decide(boolean restarted) {
        return hook.decide(restarted);
      }

      @Override
      public boolean isRelevant(int variable) {
        return hook.isRelevant(variable);
      }

      @Override
      public void extend() {
        hook.extend();
      }
    };
  }

  static StepSink steps(ProofSink sink) {
    return new StepSink() {
      @Override
      public void add(int[] literals, int size) {
        sink.add(literals, size);
      }

      @Override
      public void delete(int[] literals, int size) {
        sink.delete(literals, size);
      }
    };
  }
}
