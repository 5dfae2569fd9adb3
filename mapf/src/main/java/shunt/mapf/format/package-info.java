/**
 * What all file formats share. Each format has a package below this one, with its reader and its
 * writer. A reader turns a file into an {@link shunt.mapf.format.InstancePart} or fills a {@link
 * shunt.mapf.format.PlanDraft}; a writer is given a {@link shunt.mapf.format.PlanReport}. The
 * exported packages {@code file} and {@code writer} only choose among them.
 */
@NullMarked
package shunt.mapf.format;

import org.jspecify.annotations.NullMarked;
