/** Tables and summaries as CSV and workbooks. */
@NullMarked
package hydrosweep.jobs.internal.report.workbook;

import org.jspecify.annotations.NullMarked;
