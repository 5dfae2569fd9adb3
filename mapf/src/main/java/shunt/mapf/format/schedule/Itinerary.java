package shunt.mapf.format.schedule;

import java.util.List;
import shunt.mapf.format.Place;
import shunt.mapf.schedule.Schedule;

/** One agent's part of a schedule, as a file gives it from {@code line} on. */
record Itinerary(Place start, List<Leg> legs, int line) {
  /** A move, and those that must end before it begins. */
  record Leg(Place to, List<Schedule.Move> after, int line) {}

  Place placeBefore(int move) {
    return move == 0 ? start : legs.get(move - 1).to();
  }
}
