package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.DatedTable;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.text.HeadingUnits;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses values that their heading, or a column such as PARAM, marks as no flows or as more than one quantity. */
public final class QuantityCheck {
    private static final int MOST_KINDS = 12;

    private QuantityCheck() {}

    /** The site is the reservoir that takes them, which may be called anything. */
    public static void check(DatedTable table, Cells cells, String site, Problems problems) {
        Body body = table.body();
        List<Headings.Text> over = body.headings().over(cells.column(0));
        if (body.options().checkUnit() && over.stream().noneMatch(text -> Vocabulary.isFlow(text.text()))) {
            over.stream()
                    .filter(text -> isOtherQuantity(text.text(), site))
                    .findFirst()
                    .ifPresent(text -> problems.error(
                            body.grid().file(),
                            text.line(),
                            Words.quote(text.text())
                                    + " heads no flows; name a column of flows in the inflow_columns of " + site
                                    + UnitCheck.OVERRIDE));
        }
        checkRows(table, cells, problems);
    }

    /** A heading with a rate or a length is left to the check of units. */
    public static boolean isOtherQuantity(String heading, String site) {
        return Vocabulary.namesOnlyOtherQuantity(heading)
                && Names.matches(site, List.of(heading)).isEmpty()
                && HeadingUnits.other(heading) == null
                && HeadingUnits.ofWater(heading).stream()
                        .noneMatch(named -> named.unit() != null && named.unit().isRate());
    }

    private static void checkRows(DatedTable table, Cells cells, Problems problems) {
        Body body = table.body();
        Grid grid = body.grid();
        for (int column : body.options().checkUnit() ? body.headings().parameterColumns() : List.<Integer>of()) {
            if (column == cells.column(0) || table.columns().all().contains(column) || !body.holdsLabels(column)) {

                continue;
            }
            String heading = body.headings().over(column).get(0).text();
            Map<String, Integer> lines = firstLines(cells, column);
            List<String> kinds = List.copyOf(lines.keySet());
            String fault;
            if (kinds.size() > 1) {
                fault = " mixes rows whose " + Words.quote(heading) + " is " + Words.quoteAll(kinds)
                        + "; choose with where: {" + Words.value(heading) + ": "
                        + Words.value(likeliestFlow(kinds, kind -> meaning(body, heading, kind))) + "}";
            } else if (kinds.size() == 1 && Vocabulary.isNoFlow(meaning(body, heading, kinds.get(0)))) {
                fault = " has " + Words.quote(kinds.get(0)) + " under " + Words.quote(heading)
                        + ", which is no flow; use a record of flows";
            } else {
                continue;
            }
            problems.error(grid.file(), Collections.max(lines.values()), cells.label() + fault + UnitCheck.OVERRIDE);
            return;
        }
    }

    /** Of some labels, the first that is most like a mean flow. */
    static String likeliestFlow(List<String> kinds, UnaryOperator<String> meaningOf) {
        return Collections.max(kinds, Comparator.comparingInt(kind -> {
            String meaning = meaningOf.apply(kind);
            return Vocabulary.isExtreme(meaning) || Vocabulary.isNoFlow(meaning)
                    ? 0
                    : Vocabulary.isFlow(meaning) ? 2 : 1;
        }));
    }

    /** The entries of a column beside the values, each with the line on which it first comes. */
    private static Map<String, Integer> firstLines(Cells cells, int column) {
        Map<String, Integer> lines = new LinkedHashMap<>();
        for (int index = 0; index < cells.count() && lines.size() < MOST_KINDS; index++) {
            String kind = cells.grid().cell(cells.row(index), column);
            if (!kind.isEmpty()
                    && !cells.text(index).isEmpty()
                    && lines.keySet().stream().noneMatch(kind::equalsIgnoreCase)) {
                lines.put(kind, cells.line(index));
            }
        }
        return lines;
    }

    /** A title may explain a code, as in "Water Level (m) (PARAM = 2)". */
    private static String meaning(Body body, String heading, String kind) {
        Pattern legend =
                Pattern.compile("([^=]{1,60})\\(" + Pattern.quote(heading) + " ?= ?" + Pattern.quote(kind) + "\\)");
        return body.headings().titles().stream()
                .map(title -> legend.matcher(title.text()))
                .filter(Matcher::find)
                .map(match -> match.group(1))
                .findFirst()
                .orElse(kind);
    }
}
