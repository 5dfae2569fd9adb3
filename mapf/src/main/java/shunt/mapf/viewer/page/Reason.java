package shunt.mapf.viewer.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import shunt.mapf.model.DelayCore;

/**
 * The core that says most about why one agent is late in a plan.
 *
 * @param delay the agent's delay in the core, which the plan exceeds
 * @param isShared whether the plan exceeds another member's too, so that the core does not force
 *     this one
 */
record Reason(DelayCore core, int delay, boolean isShared) {
  private static final Comparator<Reason> WEAKEST_FIRST =
      Comparator.comparing((Reason reason) -> !reason.isShared)
          .thenComparingInt(Reason::delay)
          .thenComparingInt(reason -> -reason.core.members().size());

  /** Returns the reason of each agent that has one, given each agent's delay in the plan. */
  static Map<Integer, Reason> byAgent(List<DelayCore> cores, int[] delays) {
    Map<Integer, Reason> reasons = new HashMap<>();
    for (DelayCore core : cores) {
      List<DelayCore.Member> late =
          core.members().stream()
              .filter(member -> delays[member.agent()] > member.delay())
              .toList();
      for (DelayCore.Member member : late) {
        reasons.merge(
            member.agent(),
            new Reason(core, member.delay(), late.size() > 1),
            BinaryOperator.maxBy(WEAKEST_FIRST));
      }
    }
    return reasons;
  }

  /** Writes the field that reason.js reads. */
  void write(int agent, JsonGenerator json) throws IOException {
    int[] others =
        core.members().stream()
            .mapToInt(DelayCore.Member::agent)
            .filter(other -> other != agent)
            .toArray();
    json.writeObjectFieldStart("core");
    json.writeNumberField("delay", delay);
    json.writeBooleanField("isShared", isShared);
    json.writeFieldName("others");
    json.writeArray(others, 0, others.length);
    json.writeEndObject();
  }
}
