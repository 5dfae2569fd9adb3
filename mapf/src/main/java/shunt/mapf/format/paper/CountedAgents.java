package shunt.mapf.format.paper;

import java.util.List;
import shunt.mapf.format.AgentList;
import shunt.mapf.format.Place;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Limits;

/** Parses agents that follow their count, one to a line, with the row before the column. */
enum CountedAgents {
  /** The paper's {@code .agents} file. */
  PAPER("start row, start column, goal row, goal column", 4, 0, 2),
  /** The end of a BGU file. */
  BGU("id, goal row, goal column, start row, start column", 5, 3, 1);

  private final String layout;
  private final int fieldCount;
  private final int startField;
  private final int goalField;

  CountedAgents(String layout, int fieldCount, int startField, int goalField) {
    this.layout = layout;
    this.fieldCount = fieldCount;
    this.startField = startField;
    this.goalField = goalField;
  }

  /** Reads from the count to the end of the file. */
  AgentList read(TextFile file) throws ReadException {
    String header = file.requireLine("the number of agents");
    List<String> counts = Fields.numbers(header);
    int count =
        Fields.integer(file, counts.size() == 1 ? counts.get(0) : header, "the number of agents");
    if (count < 0 || count > Limits.MAX_AGENTS) {
      throw file.error("a file holds 0 to " + Limits.MAX_AGENTS + " agents, not " + count);
    }
    String promise = "line " + file.line() + " announces " + count;
    AgentList agents = new AgentList(file.path());
    for (String line = file.nextDataLine(); line != null; line = file.nextDataLine()) {
      if (agents.size() == count) {
        throw file.error("the agents go on, but " + promise);
      }
      List<String> fields = Fields.numbers(line);
      if (this == PAPER && agents.size() == 0 && fields.size() <= 2) {
        throw file.error(
            "the agents file has no goals, only starts, as in the League of Robot Runners;"
                + " expected "
                + layout
                + ", not "
                + Fields.quote(line));
      }
      if (fields.size() != fieldCount) {
        throw file.error("expected " + layout + ", not " + Fields.quote(line));
      }
      agents.add(cell(file, fields, startField), cell(file, fields, goalField), file.line());
    }
    if (agents.size() < count) {
      throw file.error("the file ends after " + agents.size() + " agents, but " + promise);
    }
    return agents;
  }

  private static Place cell(TextFile file, List<String> fields, int first) throws ReadException {
    int row = Fields.integer(file, fields.get(first), "a row");
    int column = Fields.integer(file, fields.get(first + 1), "a column");
    return new Place.Cell(column, row, true);
  }
}
