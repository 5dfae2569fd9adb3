/** Makes the page: its data, the drawing of a roadmap, and the HTML around them. */
@NullMarked
package shunt.mapf.viewer.page;

import org.jspecify.annotations.NullMarked;
