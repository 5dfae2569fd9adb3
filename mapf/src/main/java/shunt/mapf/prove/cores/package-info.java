/** Cores, the small facts about delays that the default's jobs share. */
@NullMarked
package shunt.mapf.prove.cores;

import org.jspecify.annotations.NullMarked;
