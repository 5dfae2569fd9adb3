package shunt.mapf.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;

/** One instance and one plan in every format. The map is not square, so x and y cannot be mixed. */
final class Samples {
  static final Instance TWO_AGENTS =
      Instance.on(Grid.of("....", "@.@.")).agent(0, 0, 3, 1).agent(1, 1, 0, 0).build();
  static final Plan PLAN = Plan.of(new int[] {0, 1, 2, 3, 5}, new int[] {4, 4, 1, 0});

  static final String MAP = "type octile\nheight 2\nwidth 4\nmap\n.G.S\nT.@.\n";
  static final String SCENARIO =
      "version 1\n0\tm.map\t4\t2\t0\t0\t3\t1\t3.41\n0\tm.map\t4\t2\t1\t1\t0\t0\t2\n";
  static final String PAPER_MAP = "2,4\n....\n@.@.\n";
  static final String PAPER_AGENTS = "2\n0,0,1,3\n1,1,0,0\n";
  static final String BGU = "7\nGrid:\n2,4\n....\n@.@.\nAgents:\n2\n0,1,3,0,0\n1,0,0,1,1\n";
  static final String YAML_GRID =
      """
      agents:
      - goal: [3, 1]
        name: agent0
        start: &id001 [0, 0]
      - goal: *id001
        name: agent1
        start: [1, 1]
      map:
        obstacles:
        - !!python/tuple [0, 1]
        - [2, 1]
        dimensions: [4, 2]
      """;
  static final String ROADMAP =
      """
      roadmap:
        undirected: False
        allow_wait_actions: True
        edges:
          - [A, "b c"]
          - [b c, 007]
      agents:
        - name: tram
          start: A
          goal: 007
      """;

  static final String JSON_PLAN =
      """
      {
        "format": "shunt-plan",
        "version": 1,
        "status": "optimal",
        "objective": "soc",
        "conflicts": "swap",
        "sumOfCosts": 7,
        "makespan": 4,
        "lowerBound": 7,
        "paths": [
          [[0,0],[1,0],[2,0],[3,0],[3,1]],
          [[1,1],[1,1],[1,0],[0,0]]]
      }
      """;
  static final String PATHS_PLAN =
      "Agent 0: (0,0)->(0,1)->(0,2)->(0,3)->(1,3)->\nAgent 1: (1,1)->(1,1)->(0,1)->(0,0)->\n";
  static final String STEPS_PLAN =
      """
      agents=2
      soc=7
      soc_lb=6
      starts=(0,0),(1,1),
      solution=
      0:(0,0),(1,1),
      1:(1,0),(1,1),
      2:(2,0),(1,0),
      3:(3,0),(0,0),
      4:(3,1),(0,0),
      """;
  static final String YAML_PLAN =
      """
      statistics:
        cost: 7
        runtime: 1.5e-05
      schedule:
        agent1: [{x: 1, y: 1, t: 0}, {x: 1, y: 0, t: 2}, {x: 0, y: 0, t: 3}]
        agent0:
          - x: 0
            y: 0
            t: 0
          - {x: 1, y: 0, t: 1}
          - {x: 2, y: 0, t: 2}
          - {x: 3, y: 0, t: 3}
          - {x: 3, y: 1, t: 4}
      """;
  static final String TRACKER_PLAN =
      """
      map_name,scen_type,type_id,agents,lower_cost,solution_cost,solution_plan
      m,random,1,1,4,4,3rd
      m,random,1,2,6,7,"3rd
      wul"
      """;
  static final List<String> PLANS =
      List.of(JSON_PLAN, PATHS_PLAN, STEPS_PLAN, YAML_PLAN, TRACKER_PLAN);

  private Samples() {}

  /** Returns an instance's edges, starts and goals, by name. */
  static String describe(Instance instance) {
    Graph graph = instance.graph();
    StringBuilder text = new StringBuilder();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int i = 0; i < graph.outDegree(vertex); i++) {
        text.append(graph.name(vertex) + ">" + graph.name(graph.successor(vertex, i)) + " ");
      }
    }
    instance
        .agents()
        .forEach(
            agent -> text.append("|" + graph.name(agent.start()) + ">" + graph.name(agent.goal())));
    return text.toString();
  }

  /** Returns the ways in which editors and tools save one text. */
  static Map<String, byte[]> savedAs(String text) throws IOException {
    String marked = (char) 0xfeff + text;
    Map<String, byte[]> ways = new LinkedHashMap<>();
    ways.put("plain", text.getBytes(UTF_8));
    ways.put("CRLF", text.replace("\n", "\r\n").getBytes(UTF_8));
    ways.put("CR", text.replace("\n", "\r").getBytes(UTF_8));
    ways.put("no last line break", text.stripTrailing().getBytes(UTF_8));
    ways.put("trailing blanks", text.replace("\n", "  \n").getBytes(UTF_8));
    ways.put("empty lines", ("\n\n" + text + "\n \n").getBytes(UTF_8));
    ways.put("spaces for tabs", text.replace("\t", "   ").getBytes(UTF_8));
    for (Charset charset :
        List.of(
            UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"))) {
      ways.put(charset + " marked", marked.getBytes(charset));
      ways.put(charset + " unmarked", text.getBytes(charset));
    }
    ways.put("gzip", gzip(text.getBytes(UTF_8)));
    ways.put("gzip of UTF-16", gzip(marked.getBytes(UTF_16LE)));
    return ways;
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
