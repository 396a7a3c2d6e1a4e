package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.parquet.Row;
import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.page.KeptTraces.TraceKey;
import hydrosweep.jobs.internal.schema.DerivedTables.Finding;
import hydrosweep.jobs.internal.schema.DerivedTables.Topic;
import hydrosweep.jobs.internal.schema.ScenarioTable;
import hydrosweep.jobs.internal.store.Manifest;
import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Summary;
import hydrosweep.jobs.internal.summary.Wording;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that the page shows. */
final class PageData {
    private static final int MOST_FINDINGS = 100;

    /** Format 1 does not say whose a finding is. These were the base scenario's. */
    private static final Set<Topic> OF_BASE_IN_FORMAT_1 = Set.of(
            Topic.RECORD, Topic.COORDINATION, Topic.FIRM_POWER, Topic.FORESIGHT, Topic.BACKCAST, Topic.TIME_STEP);

    private PageData() {}

    /** @param share of the usual limits on what is embedded */
    static String of(RunFolder run, Summary summary, Focus focus, double share) throws IOException {
        List<Row> scenarios = run.rows(ScenarioTable.TABLE);

        String first = firstScenario(run, summary, focus);
        Places places = new Places(run.manifest(), summary, scenarios, first, share);
        KeptTraces traces = new KeptTraces(places, scenarios, focus, share);
        KeptYears years = new KeptYears(run, places, traces);
        if ((focus.realization() > 0 || focus.year() != null)
                && !years.has(new TraceKey(first, focus.realization()), focus.year())) {
            throw new InputException(
                    run.location(),
                    0,
                    "has no schedule of " + first + " for "
                            + (focus.realization() > 0 ? "realization " + focus.realization() : "the record")
                            + (focus.year() == null ? "" : ", year " + focus.year())
                            + ". output.schedules chooses those that are kept, and the solve command gives any year's");
        }

        PageTables page = new PageTables(run, places, share);
        if (!traces.isWhole() && years.count() > 0) {
            page.omit("The page has the schedules of " + Wording.counted(years.count(), "year")
                    + ": the first scenario's record and"
                    + " first realizations, then the other scenarios' records, for as long as they fit.");
        }
        NetworkPage.add(page);
        ResultTables.add(page);
        MissesPage.add(page, years);
        StudyTables.add(page, scenarios);
        ValidationPage.add(page);
        OperationPage.add(page);
        MeterPage.add(page, summary);
        DecisionsPage.add(page, summary);
        page.put("schedules", years.toPageTable(page.lists));
        page.put("block_power", new KeptBlocks(run, places, years).toPageTable(page.lists));
        addFindings(page, summary);
        page.put("study", study(run.manifest(), summary.outlookStarts().get(first), places.scenario(first), focus));
        return page.json();
    }

    private static String firstScenario(RunFolder run, Summary summary, Focus focus) {
        String name = focus.scenario() == null ? summary.lead().scenario() : focus.scenario();
        List<String> names =
                run.manifest().scenarios().stream().map(Manifest.Draws::name).toList();
        if (!names.contains(name)) {
            throw new InputException(
                    run.location(),
                    0,
                    "has no scenario " + Spelling.quoted(name) + ". " + Spelling.advice(name, names));
        }
        return name;
    }

    private static void addFindings(PageTables page, Summary summary) {
        PageTable table = page.table("findings", "level", "topic", "text", "scenario");
        for (Finding finding : summary.findings().stream().limit(MOST_FINDINGS).toList()) {
            boolean ofBase = page.run.manifest().format() == 1 && OF_BASE_IN_FORMAT_1.contains(finding.topic());
            table.add(
                    Table.label(finding.level()),
                    Table.label(finding.topic()),
                    finding.text(),
                    ofBase ? summary.lead().scenario() : finding.scenario());
        }
        if (table.size() < summary.findings().size()) {
            page.omit("The page has the first " + MOST_FINDINGS + " warnings and notes; the summary workbook has all.");
        }
    }

    private static PageTable study(Manifest manifest, @Nullable YearMonth outlookStart, int scenario, Focus focus) {
        Object firstMonth =
                manifest.study().get("calendar") instanceof Map<?, ?> calendar ? calendar.get("year_starts") : null;
        PageTable pageTable =
                new PageTable("name", "started", "scenarios", "first_month", "scenario", "realization", "year");
        pageTable.add(
                manifest.name(),
                manifest.execution().started(),
                manifest.scenarios().size(),
                outlookStart != null
                        ? outlookStart.getMonthValue()
                        : Math.max(1, ResultTables.PERIODS.indexOf(String.valueOf(firstMonth))),
                scenario,
                focus.realization(),
                focus.year());
        return pageTable;
    }
}
