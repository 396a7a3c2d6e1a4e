package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.schema.SweepTables;
import hydrosweep.model.internal.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code solve}: one year, with the same numbers as in a run. It needs no Spark. */
@Command(name = "solve", description = "Print the schedule and totals of one year, in each mode of the study.")
public final class SolveCommand implements Callable<Integer> {
    private enum YearFormat {
        TABLE,
        CSV,
        JSON
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private StudyOptions options;

    @Option(
            names = "--year",
            paramLabel = "Y",
            description = "A year of the record, driest, average or wettest; in a realization, its years count from 1."
                    + " Default: the first that the study solves.")
    private @Nullable String year;

    @Option(
            names = "--realization",
            paramLabel = "N",
            description = "A realization of the ensemble, from 1. Default: 0, the record.")
    private int realization;

    @Option(names = "--scenario", paramLabel = "NAME", defaultValue = "base", description = "Default: base.")
    private String scenario;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "table",
            description = "table (default), csv or json.")
    private YearFormat format;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "The table that csv prints, such as flows or group_years. Default: schedules.")
    private @Nullable String table;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Table csvTable = csvTable();
        Study study = options.load(err).study();
        OneYear solved = OneYear.solve(StudyOptions.scenario(study, scenario), realization, year, note -> {
            err.println(note);
            err.flush();
        });
        switch (format) {
            case TABLE -> YearText.of(study.name(), solved).forEach(out::println);
            case JSON -> YearData.writeJson(solved, out);
            case CSV -> {
                YearData.writeCsv(solved, csvTable, out);
                YearText.shortfalls(solved).forEach(err::println);
            }
        }
        List<String> failures = solved.byMode().entrySet().stream()
                .flatMap(mode -> mode
                        .getValue()
                        .outcome()
                        .failure()
                        .map(cause ->
                                "error: the year failed in " + Table.label(mode.getKey()) + " mode: " + cause + ".")
                        .stream())
                .toList();
        if (failures.isEmpty()) {
            return ExitCode.DONE;
        }
        failures.forEach(err::println);
        err.println("Check the sizes of the study's numbers with validate, or try --set solver.starts=50");
        return ExitCode.FAILED_YEARS;
    }

    private Table csvTable() {
        if (table == null) {
            return SweepTables.SCHEDULES;
        }
        if (format != YearFormat.CSV) {
            throw new InputException("--table needs --format csv; the other formats show every table");
        }
        List<String> names = SweepTables.ALL.stream().map(Table::name).toList();
        if (!names.contains(table)) {
            throw new InputException("--table is " + Spelling.quoted(table) + ". " + Spelling.advice(table, names));
        }
        return SweepTables.ALL.get(names.indexOf(table));
    }
}
