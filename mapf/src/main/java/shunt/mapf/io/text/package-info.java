/** Decodes text files as users save them, and splits their lines. Not part of the API. */
@NullMarked
package shunt.mapf.io.text;

import org.jspecify.annotations.NullMarked;
