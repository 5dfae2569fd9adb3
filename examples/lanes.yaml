# A yard whose lanes differ in length. The trucks cannot pass inside the short lane
# between gate and dock, so one of them waits or takes the long way round.
roadmap:
  undirected: true
  vertices:
    gate: [0, 0]
    dock: [4, 0]
    store: [2, 3]
    bay: [5, 0]
  edges:
    - [gate, dock, 4]
    - [gate, store, 3]
    - [store, dock, 3]
    - [dock, bay]
agents:
  - {name: inbound, start: gate, goal: bay}
  - {name: outbound, start: dock, goal: gate}
