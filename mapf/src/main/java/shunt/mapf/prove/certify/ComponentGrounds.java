package shunt.mapf.prove.certify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shunt.mapf.certificate.content.Step;
import shunt.mapf.jobs.Evidence;
import shunt.mapf.model.DelayCore;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.cores.Core;
import shunt.mapf.prove.cores.CoreEvidence;
import shunt.mapf.prove.grow.cover.CoverProof;
import shunt.mapf.prove.grow.cover.CoverSearch;
import shunt.mapf.prove.joint.GroupBounds;
import shunt.mapf.prove.prices.PriceBound;

/** The evidence for one component's bound. It keeps none of the problem's large tables alive. */
final class ComponentGrounds {
  private final @Nullable Evidence evidence;

  /** By agent of the component: its number in the instance, and its distance. */
  private final int[] agents;

  private final int[] shortest;

  /** By vertex of the component, if the evidence names any: its number in the instance. */
  private final int[] vertices;

  private final long delay;

  ComponentGrounds(Problem problem, long bound, @Nullable Evidence evidence) {
    this.evidence = evidence;
    agents = new int[problem.agentCount()];
    shortest = new int[agents.length];
    for (int agent = 0; agent < agents.length; agent++) {
      agents[agent] = problem.originalAgent(agent);
      shortest[agent] = problem.shortest(agent);
    }
    vertices = new int[evidence instanceof PriceBound ? problem.topology().vertexCount() : 0];
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      vertices[vertex] = problem.topology().original(vertex);
    }
    delay = bound - problem.shortestSum();
  }

  boolean isArgued() {
    return delay <= 0 || evidence != null;
  }

  List<DelayCore> cores() {
    int[] uncut = new int[agents.length];
    Arrays.fill(uncut, Integer.MAX_VALUE);
    Renaming renaming = new Renaming(agents, knownCores(), uncut, new ArrayList<>());
    return knownCores().stream().map(renaming::renamed).toList();
  }

  private List<Core> knownCores() {
    if (evidence instanceof PriceBound prices) {
      return prices.cores().stream().map(PriceBound.PricedCore::core).toList();
    }
    return evidence instanceof CoreEvidence known ? known.cores() : List.of();
  }

  /** Adds the component's share to a certificate's cores and proof. */
  void argue(List<DelayCore> cores, List<Step> proof) {
    if (delay <= 0) {
      return;
    }
    if (evidence instanceof CoreEvidence known) {
      CoverProof cover = CoverSearch.proof(agents.length, known.cores(), delay, ticks -> {});
      Renaming renaming = new Renaming(agents, known.cores(), cover.longestDelays(), cores);
      proof.add(new Step.Part(agents, delay, renaming.renamed(cover.steps())));
    } else if (evidence instanceof PriceBound prices) {
      proof.add(new Step.Part(agents, delay, List.of(tolls(prices, cores))));
    } else if (evidence instanceof GroupBounds groups) {
      for (GroupBounds.Group group : groups.groups()) {
        int[] members = group.agents().stream().mapToInt(agent -> agents[agent]).toArray();
        long total = group.least() - group.agents().stream().mapToLong(a -> shortest[a]).sum();
        if (total > 0) {
          proof.add(new Step.Part(members, total, List.of(new Step.Search())));
        }
      }
    } else {
      throw new IllegalStateException("a certificate has no step for " + evidence);
    }
  }

  private Step tolls(PriceBound bound, List<DelayCore> cores) {
    List<Step.Toll> cells = new ArrayList<>();
    for (PriceBound.Cell cell : bound.cells()) {
      int vertex = vertices[cell.vertex()];
      cells.add(new Step.Toll(vertex, vertex, cell.time(), cell.price()));
    }
    List<Step.Toll> crossings = new ArrayList<>();
    for (PriceBound.Crossing edge : bound.crossings()) {
      crossings.add(
          new Step.Toll(vertices[edge.low()], vertices[edge.high()], edge.time(), edge.price()));
    }
    int[] numbers = IntStream.range(cores.size(), cores.size() + bound.cores().size()).toArray();
    cores.addAll(cores());
    int[] prices = bound.cores().stream().mapToInt(PriceBound.PricedCore::price).toArray();
    return new Step.Tolls(new Step.Prices(bound.scale(), numbers, prices), cells, crossings);
  }
}
