# A one-way loop with a siding. Two trams change places, while a third only wants to go round.
roadmap:
  undirected: false
  allow_wait_actions: true
  edges:
    - [north, east]
    - [east, market]
    - [market, south]
    - [south, west]
    - [west, harbour]
    - [harbour, north]
    - [market, siding]
    - [siding, market]
    - [harbour, centre]
    - [centre, market]
agents:
  - name: red
    start: north
    goal: siding
  - name: green
    start: siding
    goal: north
  - name: blue
    start: centre
    goal: east
