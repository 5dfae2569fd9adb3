/** Reads JSON and YAML as a stream of values. Not part of the API. */
@NullMarked
package shunt.mapf.io.document;

import org.jspecify.annotations.NullMarked;
