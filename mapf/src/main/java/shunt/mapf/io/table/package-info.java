/** Reads and writes tables: CSV and its dialects. Not part of the API. */
@NullMarked
package shunt.mapf.io.table;

import org.jspecify.annotations.NullMarked;
