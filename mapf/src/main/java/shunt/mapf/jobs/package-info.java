/** One run's machinery: jobs that share threads by counted work, and their common bounds. */
@NullMarked
package shunt.mapf.jobs;

import org.jspecify.annotations.NullMarked;
