/** What every command needs of its process: streams, signals, the clock and exit codes. */
@NullMarked
package shunt.mapf.cli.process;

import org.jspecify.annotations.NullMarked;
