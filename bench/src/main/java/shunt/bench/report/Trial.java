package shunt.bench.report;

import shunt.bench.sweep.rows.Subject;

/** Whether a configuration solved an instance, and in how many seconds if it did. */
record Trial(Subject subject, String configuration, boolean solved, double seconds) {}
