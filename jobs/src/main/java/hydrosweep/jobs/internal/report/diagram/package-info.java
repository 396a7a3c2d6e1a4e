/** The river as a picture. */
@NullMarked
package hydrosweep.jobs.internal.report.diagram;

import org.jspecify.annotations.NullMarked;
