package shunt.mapf.format.schedule;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import shunt.mapf.format.Place;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.format.json.JsonPlan;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Limits;
import shunt.mapf.schedule.Schedule;

/** Reads a schedule as the plan that results if every move takes one step and none starts late. */
public final class ScheduleFileReader {
  private static final Pattern MOVES = Pattern.compile("(?i)(^|[\\s{,\"])moves\"?\\h*:\\h*(\\[|$)");
  private static final Pattern PLAN =
      Pattern.compile("(?i)(^|[\\s{,\"])(paths|schedule|solution_plan)\"?\\h*:");

  private final Document document;
  private final PlanDraft draft;
  private final List<Itinerary> agents = new ArrayList<>();

  private ScheduleFileReader(Document document, PlanDraft draft) {
    this.document = document;
    this.draft = draft;
  }

  /** Returns whether a file of JSON or YAML lists moves near its top, and no plan. */
  public static boolean isSchedule(TextFile file) {
    List<String> head = file.peek(Integer.MAX_VALUE);
    return head.stream().anyMatch(MOVES.asPredicate())
        && head.stream().noneMatch(PLAN.asPredicate());
  }

  public static void read(Document document, PlanDraft draft) throws ReadException {
    new ScheduleFileReader(document, draft).read();
  }

  private void read() throws ReadException {
    document.requireMapping("a schedule");
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      if (document.isNull()) {
        continue;
      }
      switch (key.toLowerCase(Locale.ROOT)) {
        case "format" -> checkVersion();
        case "atgoal" -> JsonPlan.readAtGoal(document, draft);
        case "cellsize" -> JsonPlan.checkCellSize(document, draft);
        case "agents" -> {
          for (boolean more = document.firstItem(key); more; more = document.nextItem()) {
            readAgent();
          }
        }
        default -> document.skip();
      }
    }
    document.requireEnd();
    for (Itinerary agent : agents) {
      for (Itinerary.Leg leg : agent.legs()) {
        requireKnownMoves(leg);
      }
    }
    Rehearsal rehearsal = new Rehearsal(agents);
    for (int agent = 0; agent < agents.size(); agent++) {
      copyPath(agent, rehearsal);
    }
    draft.stateOrder(new OrderAudit(agents, rehearsal));
  }

  private void checkVersion() throws ReadException {
    long version = document.number("the format");
    if (version > ScheduleFileWriter.VERSION) {
      throw document.error(
          "the schedule's format is version " + version + "; it needs a newer Shunt");
    }
  }

  private void readAgent() throws ReadException {
    document.requireMapping("an agent");
    int line = document.line();
    if (agents.size() == Limits.MAX_AGENTS) {
      throw document.error("a schedule has at most " + Limits.MAX_AGENTS + " agents");
    }
    Place start = null;
    List<Itinerary.Leg> legs = null;
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      switch (key.toLowerCase(Locale.ROOT)) {
        case "name" -> draft.stateName(agents.size(), document.scalar(key));
        case "start" -> start = Place.read(document, key);
        case "moves" -> legs = readLegs();
        default -> document.skip();
      }
    }
    if (start == null || legs == null) {
      throw new ReadException(draft.file(), line, "an agent needs start and moves");
    }
    agents.add(new Itinerary(start, legs, line));
  }

  private List<Itinerary.Leg> readLegs() throws ReadException {
    List<Itinerary.Leg> legs = new ArrayList<>();
    for (boolean more = document.firstItem("moves"); more; more = document.nextItem()) {
      document.requireMapping("a move");
      int line = document.line();
      Place to = null;
      List<Schedule.Move> after = List.of();
      for (String key = document.nextKey(); key != null; key = document.nextKey()) {
        switch (key.toLowerCase(Locale.ROOT)) {
          case "to" -> to = Place.read(document, key);
          case "after" -> after = readAfter();
          default -> document.skip();
        }
      }
      if (to == null) {
        throw new ReadException(draft.file(), line, "a move needs to");
      }
      legs.add(new Itinerary.Leg(to, after, line));
    }
    return legs;
  }

  private List<Schedule.Move> readAfter() throws ReadException {
    List<Schedule.Move> after = new ArrayList<>();
    for (boolean more = document.firstItem("after"); more; more = document.nextItem()) {
      IntArrayList numbers = new IntArrayList();
      for (boolean item = document.firstItem("[agent, move]"); item; item = document.nextItem()) {
        numbers.add(document.integer("the number of an agent or a move"));
      }
      if (numbers.size() != 2) {
        throw document.error("an item of after must be two numbers, [agent, move]");
      }
      after.add(new Schedule.Move(numbers.getInt(0), numbers.getInt(1)));
    }
    return List.copyOf(after);
  }

  private void requireKnownMoves(Itinerary.Leg leg) throws ReadException {
    for (Schedule.Move move : leg.after()) {
      if (move.agent() < 0
          || move.agent() >= agents.size()
          || move.index() < 0
          || move.index() >= agents.get(move.agent()).legs().size()) {
        throw new ReadException(
            draft.file(),
            leg.line(),
            "after names move "
                + move.index()
                + " of agent "
                + move.agent()
                + ", which the schedule lacks; both count from 0");
      }
    }
  }

  private void copyPath(int agent, Rehearsal rehearsal) throws ReadException {
    Itinerary itinerary = agents.get(agent);
    PlanDraft.Steps path = draft.path(agent, itinerary.line());
    path.add(itinerary.start(), itinerary.line());
    for (int move = 0; move < rehearsal.movesMade(agent); move++) {
      Itinerary.Leg leg = itinerary.legs().get(move);
      if (leg.to().equals(itinerary.placeBefore(move))) {
        throw new ReadException(
            draft.file(),
            leg.line(),
            "the agent is on " + leg.to().label() + " already; waits are no moves");
      }
      path.stay(rehearsal.end(agent, move) - path.length(), leg.line());
      path.add(leg.to(), leg.line());
    }
  }
}
