package shunt.bench.strength;

/** An agent on a vertex at a time. */
record Node(int agent, int vertex, int time) {}
