% Facts: rule(swap) or rule(follow); horizon(Time); start(Agent,Vertex); goal(Agent,Vertex);
% distance(Agent,Steps); the edges, with a self-loop on every vertex; and too_far(Agent,Vertex,Time)
% for each move that would leave an agent too far from its goal to arrive in time.

step(0..H-1) :- horizon(H).

at(A,U,0) :- start(A,U).
:- goal(A,G), horizon(H), not at(A,G,H).

% H5, H6: the agent is on its goal for good.
final(A,H) :- goal(A,_), horizon(H).
final(A,T) :- final(A,T+1), goal(A,G), at(A,G,T).

% S1: each step beyond an agent's distance costs 1.
late(A,T) :- distance(A,D), step(T), T >= D, not final(A,T).
#minimize { 1,A,T : late(A,T) }.

#show at/3.
