package shunt.mapf.jobs;

/**
 * What a job rests a lower bound on. The scoreboard keeps that of each component's best bound, so
 * that a certificate can be written from it. It never changes once handed in.
 */
public interface Evidence {}
