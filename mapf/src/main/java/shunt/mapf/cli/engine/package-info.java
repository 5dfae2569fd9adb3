/** The engine's commands, which solve formulas and know nothing of agents. */
@NullMarked
package shunt.mapf.cli.engine;

import org.jspecify.annotations.NullMarked;
