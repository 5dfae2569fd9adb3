/** Plans for crowds: joint steps guided by a look ahead and by tolls on busy edges. */
@NullMarked
package shunt.mapf.improve.guide;

import org.jspecify.annotations.NullMarked;
