package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.report.workbook.SummaryWorkbook;
import hydrosweep.jobs.internal.report.workbook.TableExport;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code export}: a table or the summary, for a spreadsheet. It needs no Spark. */
@Command(name = "export", description = "Write a run's summary workbook, or one of its tables as CSV or xlsx.")
public final class ExportCommand implements Callable<Integer> {
    private static final String SUMMARY = "summary";

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The run's folder.")
    String folder = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .csv or .xlsx file.")
    String out = "";

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "A table, such as years or statistics; by default, the summary workbook.")
    String table = SUMMARY;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description =
                    "Only the table's rows with this value. Repeat it for other columns, or for more values of one.")
    List<String> conditions = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Location file = Location.of(out);
        boolean csv = OutputFile.ending("--out", file, ".csv", ".xlsx").equals(".csv");
        RunFolder run = RunFolder.open(Location.of(folder));
        OutputFile.checkSpares(file, run);
        if (table.equals(SUMMARY)) {
            if (csv || !conditions.isEmpty()) {
                throw new InputException((csv ? "A .csv file" : "--where") + " needs --table, one of: "
                        + String.join(", ", run.tables()));
            }
            OutputFile.write(file, stream -> SummaryWorkbook.write(run, stream));
            spec.commandLine().getOut().println("Wrote the summary workbook to " + file);
        } else {
            TableExport export = new TableExport(run, table, conditions);
            OutputFile.write(file, csv ? export::writeCsv : export::writeWorkbook);
            spec.commandLine()
                    .getOut()
                    .println("Wrote " + Wording.counted(export.rows(), "row") + " of " + table + " to " + file);
        }
        return ExitCode.DONE;
    }
}
