package shunt.mapf.certificate.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** Names an instance by its graph, starts and goals, whatever files it came from. */
public final class Digest {
  private final Graph graph;
  private final Sha256 hash = new Sha256();

  private Digest(Graph graph) {
    this.graph = graph;
  }

  /** Returns the digest of the text that docs/certificates.md describes. */
  public static String of(Instance instance) {
    Digest digest = new Digest(instance.graph());
    if (instance.graph() instanceof Grid grid) {
      digest.addRows(grid);
    } else {
      digest.addEdges();
    }
    for (Agent agent : instance.agents()) {
      digest.add("agent " + digest.place(agent.start()) + " " + digest.place(agent.goal()));
    }
    return "sha256:" + digest.hash.finish();
  }

  private void addRows(Grid grid) {
    char[] row = new char[grid.width()];
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = grid.isFree(x, y) ? '.' : '@';
      }
      add(new String(row));
    }
  }

  private void addEdges() {
    List<String> lines = new ArrayList<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int i = 0; i < graph.outDegree(vertex); i++) {
        lines.add("edge " + place(vertex) + " " + place(graph.successor(vertex, i)));
      }
    }
    lines.sort(null);
    for (String line : lines) {
      add(line);
    }
  }

  /** A name is written in hexadecimal, so that no character in it can pass for a separator. */
  private String place(int vertex) {
    return graph instanceof Grid grid
        ? grid.x(vertex) + "," + grid.y(vertex)
        : HexFormat.of().formatHex(graph.name(vertex).getBytes(UTF_8));
  }

  private void add(String line) {
    hash.add(line.getBytes(UTF_8));
    hash.add((byte) '\n');
  }
}
