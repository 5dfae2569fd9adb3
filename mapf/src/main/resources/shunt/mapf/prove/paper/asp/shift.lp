% ASP-MAPF2. An edge is edge(From,To).

% C1: every vertex sends its occupant along one edge.
1 { shift(U,V,T) : edge(U,V) } 1 :- edge(U,U), step(T).

% An agent that is sent too far from its goal vanishes, and so never arrives.
% The test is negative so that the grounder cannot begin a join with it, across the whole map.
at(A,V,T+1) :- at(A,U,T), shift(U,V,T), not too_far(A,V,T+1).

% C2, H9, H10.
:- edge(V,V), step(T), #count { A : at(A,V,T+1) } > 1.
:- rule(swap), shift(U,V,T), shift(V,U,T), U < V.
:- rule(follow), shift(U,V,T), not shift(V,V,T).
