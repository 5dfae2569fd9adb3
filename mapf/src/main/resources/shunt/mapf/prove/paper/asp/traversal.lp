% ASP-MAPF. An edge is edge(From,Direction,To): 0 waits, and 1 to 4 are up, left, right, down.

1 { exec(A,0..4,T) } 1 :- start(A,_), step(T).

% An agent that runs into a wall or too far from its goal vanishes, and so never arrives.
% The test is negative so that the grounder cannot begin a join with it, across the whole map.
at(A,V,T+1) :- at(A,U,T), exec(A,W,T), edge(U,W,V), not too_far(A,V,T+1).
traversed(U,V,T) :- at(A,U,T), exec(A,W,T), edge(U,W,V), not too_far(A,V,T+1).

% Vertex, swap and follow conflicts.
:- traversed(U,V,T), traversed(X,V,T), U < X.
:- rule(swap), traversed(U,V,T), traversed(V,U,T), U < V.
:- rule(follow), traversed(U,V,T), traversed(V,X,T), U != V, V != X.
