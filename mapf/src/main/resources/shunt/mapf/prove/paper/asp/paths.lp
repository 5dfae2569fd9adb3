% Facts: rule(swap) or rule(follow); start(Agent,Vertex); goal(Agent,Vertex);
% to_goal(Agent,Vertex,Distance); and the edges, with a self-loop on every vertex.

step(0..horizon-1).

at(A,U,0) :- start(A,U).
:- goal(A,G), not at(A,G,horizon).

% H5, H6: the agent is on its goal for good.
final(A,horizon) :- goal(A,_).
final(A,T) :- final(A,T+1), goal(A,G), at(A,G,T).

% S1: each step beyond an agent's distance costs 1.
late(A,T) :- start(A,U), to_goal(A,U,D), step(T), T >= D, not final(A,T).
#minimize { 1,A,T : late(A,T) }.

#show at/3.
