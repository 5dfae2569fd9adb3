# Three robots that need the same door. Positions are metres in the frame of floor.yaml.
agents:
  - {name: picker, start: [0.25, 1.25], goal: [4.25, 1.25]}
  - {name: carrier, start: [4.25, 1.75], goal: [0.25, 0.75]}
  - {name: cleaner, start: [1.75, -0.25], goal: [2.75, -0.25]}
