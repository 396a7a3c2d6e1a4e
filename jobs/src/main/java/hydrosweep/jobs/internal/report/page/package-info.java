/** The report: one page, and the data that it embeds. */
@NullMarked
package hydrosweep.jobs.internal.report.page;

import org.jspecify.annotations.NullMarked;
