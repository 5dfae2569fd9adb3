# Five carts leave a hall through two docks, so they share goals: solve with --at-goal vanish.
map:
  dimensions: [7, 5]
  obstacles: [[2, 1], [2, 3], [4, 1], [4, 3], [6, 0], [6, 2], [6, 4]]
agents:
  - {name: cart1, start: [0, 1], goal: [6, 1]}
  - {name: cart2, start: [1, 0], goal: [6, 1]}
  - {name: cart3, start: [0, 2], goal: [6, 3]}
  - {name: cart4, start: [1, 3], goal: [6, 1]}
  - {name: cart5, start: [1, 4], goal: [6, 3]}
