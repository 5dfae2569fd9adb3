package shunt.mapf;

/** The variables that move agents, and so the way in which conflicts are forbidden. */
public enum ConflictEncoding {
  /** The paper's: each vertex sends whoever is on it somewhere. Its conflicts name no agent. */
  SHIFT,
  /** MDD-SAT's: a move for each agent and edge, and clauses for each pair of agents. */
  PAIRWISE,
  /** ASP-MAPF's: a direction for each agent, which marks an edge as traversed. Grids only. */
  TRAVERSAL
}
