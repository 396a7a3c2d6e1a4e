package hydrosweep.jobs.internal.tabular.series;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.dates.TimeSteps;
import hydrosweep.jobs.internal.tabular.grid.Body;
import hydrosweep.jobs.internal.tabular.grid.Cells;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Headings;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.HeadingUnits;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.jobs.internal.tabular.text.Multipliers;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds what a file says of its unit against what the study says. */
public final class UnitCheck {
    private static final String KEY = "unit";
    public static final String OVERRIDE = ", or set check_unit: false if the file is wrong";

    private static final Pattern ZRXP_UNIT = Pattern.compile("CUNIT([^|;]{1,20})");
    /** The word before a length that ends a title, as in "Unit: cm" or "Water level [m a.s.l.]". */
    private static final Pattern LAST_UNIT = Pattern.compile(
            "(?<!\\p{L})(\\p{L}{1,20})(?: of measure)?[: ]{1,9}([(\\[])?(mm|cm|m|ft|feet)(?: [^)\\]]{1,12}[)\\]]|[)\\]])?$");

    private UnitCheck() {}

    /** What is written at the values decides. A title counts only if nothing is. */
    public static void check(Body body, Cells cells, String site, InflowUnit unit, TimeStep step, Problems problems) {
        if (!body.options().checkUnit()) {
            return;
        }
        Location file = body.grid().file();
        boolean stated = false;
        for (Headings.Text text : atValues(body, cells)) {
            String heading = text.text();
            if (heading.matches("(?is)(.*[_ ])?" + Pattern.quote(site))
                    && (InflowUnit.parse(site) != null || site.matches("(?i)m\\d?"))) {
                continue; // A reservoir or a realization may be called M3 or GL.
            }

            String fault = fault(text.text(), KEY, unit, step);
            if (fault != null) {
                boolean othersAgree = body.numberColumns().stream()
                        .anyMatch(column -> body.headings()
                                .any(
                                        column,
                                        other -> HeadingUnits.ofWater(other).stream()
                                                .anyMatch(each -> agrees(each, unit, step))));
                problems.error(
                        file,
                        text.line(),
                        fault
                                + (othersAgree ? " (for this column alone, in an inflow_file of its own)" : "")
                                + OVERRIDE);
            }
            stated |= !HeadingUnits.ofWater(text.text()).isEmpty();
        }
        List<Headings.Text> titles = stated
                ? List.of()
                : body.headings().titles().stream().map(UnitCheck::spacedOut).toList();
        if (titles.stream()
                .flatMap(title -> HeadingUnits.ofTitle(title.text()).stream())
                .anyMatch(each -> agrees(each, unit, step))) {
            return;
        }
        for (Headings.Text note : stated ? List.<Headings.Text>of() : body.footnotes()) {
            List<HeadingUnits.Named> named = HeadingUnits.ofWater(note.text());
            if (!named.isEmpty() && named.stream().noneMatch(each -> agrees(each, unit, step))) {
                problems.warning(
                        file,
                        note.line(),
                        contradiction(note.text(), KEY, named, unit, step) + " if that is the unit of the values");
            }
        }
        for (Headings.Text title : titles) {

            // Amounts in a year, such as a catchment's rainfall, describe the station.
            List<HeadingUnits.Named> named = HeadingUnits.ofTitle(title.text()).stream()
                    .filter(each -> each.unit() != null || !each.text().startsWith("mm"))
                    .toList();
            if (named.isEmpty()) {
                refuseOtherQuantity(title, cells, body, unit, problems);
                continue;
            }
            String message = contradiction(title.text(), KEY, named, unit, step);
            String text = title.text();
            if (Vocabulary.isFlow(text)
                    || Vocabulary.isUnit(text)
                    || Vocabulary.isValue(text)
                    || Words.key(text).equals(Words.key(named.get(0).text()))) {
                problems.error(file, title.line(), message + OVERRIDE);
            } else {
                problems.warning(file, title.line(), message + " if that is the unit of the values");
            }
        }
    }

    /** What is wrong with taking the values under a heading in the unit that a key gives, with its cure; null if nothing is. */
    public static @Nullable String fault(String heading, String key, InflowUnit unit, TimeStep step) {
        List<HeadingUnits.Named> named = new ArrayList<>(HeadingUnits.ofWater(heading));
        String other = named.isEmpty() ? HeadingUnits.other(heading) : null;
        if ("mm".equals(other) && (unit.isDepth() || Vocabulary.isFlow(heading))) {
            named.add(new HeadingUnits.Named("mm", InflowUnit.MM, false));
        }
        if (!named.isEmpty()) {
            return named.stream().anyMatch(each -> agrees(each, unit, step))
                    ? null
                    : contradiction(heading, key, named, unit, step);
        }
        // "UK (in)" is an inflow.
        other = "in".equals(other) && !Words.hasAny(heading, Set.of("runoff", "inch", "inches")) ? null : other;
        String foreign = other == null ? HeadingUnits.unitLike(heading) : other;
        if (foreign != null) {
            return Words.quote(heading) + " is in " + foreign
                    + ", which is no unit of flow that is known; choose another column, or convert it";
        }
        Multipliers.Multiplier multiplier = HeadingUnits.multiplier(heading);
        return multiplier == null || hasMultiplier(unit, multiplier)
                ? null
                : Words.quote(heading) + " has the multiplier " + multiplier.text() + ", but the study's " + key
                        + " is " + unit
                        + "; if that is the unit that it scales, "
                        + setUnit(
                                key,
                                multiplier.factors().stream().map(unit::times).toList());
    }

    /** The same for a unit that is none of water, such as m or %, without a cure. */
    public static @Nullable String otherFault(String heading, String unit, TimeStep step) {
        Multipliers.Multiplier multiplier = HeadingUnits.multiplier(heading);
        String stated = Stream.of(
                        heading.contains("%") ? "%" : null,
                        HeadingUnits.other(heading),
                        HeadingUnits.ofWater(heading).stream()
                                .map(HeadingUnits.Named::text)
                                .findFirst()
                                .orElse(null),
                        HeadingUnits.unitLike(heading))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(unit);
        // A depth is that of each row.
        String perRow = "(?i)" + Pattern.quote(unit).replace("/day", "\\E( ?/ ?(d|day)| d-1)\\Q")
                + (step == TimeStep.DAY ? "( ?/ ?(d|day))?" : step == TimeStep.MONTH ? "( ?/ ?month)?" : "");
        return multiplier == null && stated.matches(perRow)
                ? null
                : Words.quote(heading)
                        + (multiplier == null ? " is in " + stated : " has the multiplier " + multiplier.text())
                        + ", but the study's unit is " + unit;
    }

    private static boolean hasMultiplier(InflowUnit unit, Multipliers.Multiplier multiplier) {
        return Stream.of(InflowUnit.M3S, InflowUnit.CFS, InflowUnit.M3, InflowUnit.ACRE_FT)
                        .flatMap(plain -> multiplier.factors().stream().map(plain::times))
                        .anyMatch(unit::equals)
                || Numbers.isDigit(unit.label().charAt(0));
    }

    /** ZRXP runs a key and its value together: CUNITm3/s. */
    private static Headings.Text spacedOut(Headings.Text title) {
        Matcher unit = ZRXP_UNIT.matcher(title.text());
        return unit.find() ? new Headings.Text(title.line(), "CUNIT: " + unit.group(1)) : title;
    }

    /** Levels and rainfall come in files of the same form as flows, and only a title tells them apart. */
    private static void refuseOtherQuantity(
            Headings.Text title, Cells cells, Body body, InflowUnit unit, Problems problems) {
        Matcher last = LAST_UNIT.matcher(Words.fold(title.text()));
        if (body.headings().any(cells.column(0), Vocabulary::isFlow)
                || !last.find()
                || (unit.isDepth() && last.group(3).equals("mm"))) {
            return;
        }
        String before = last.group(1);
        boolean ofValues = Vocabulary.isUnit(before)
                || (Vocabulary.isNoFlow(before)
                        && last.group(2) != null
                        && body.headings().titles().stream().noneMatch(other -> Vocabulary.isFlow(other.text())));
        if (ofValues) {
            problems.error(
                    body.grid().file(),
                    title.line(),
                    Words.quote(title.text()) + " gives the values in " + last.group(3)
                            + ", which is no unit of flow; use a record of flows" + OVERRIDE);
        }
    }

    /** The headings above the cells, and their entries in a column of units. */
    public static List<Headings.Text> atValues(Body body, Cells cells) {
        List<Headings.Text> texts = new ArrayList<>(body.headings().over(cells.column(0)));
        Grid grid = body.grid();
        for (int column : body.otherColumns()) {
            if (body.headings().any(column, Vocabulary::isUnit) || isRate(grid.cell(cells.row(0), column))) {
                Set<String> seen = new HashSet<>();
                for (int index = 0; index < cells.count() && seen.size() < 10; index++) {
                    String text = grid.cell(cells.row(index), column);
                    if (seen.add(text)) {
                        texts.add(new Headings.Text(cells.line(index), "(" + text + ")"));
                    }
                }
            }
        }
        return texts;
    }

    /** Tells a column of units under any heading. Without the stroke, it might name a site. */
    private static boolean isRate(String cell) {
        return cell.contains("/") && InflowUnit.parse(cell) != null;
    }

    private static boolean agrees(HeadingUnits.Named named, InflowUnit unit, TimeStep step) {
        InflowUnit stated = named.unit();
        if (stated == null || (named.monthly() && !stated.isRate() && step != TimeStep.MONTH)) {
            return false;
        }
        boolean fixedLength = step == TimeStep.DAY || step == TimeStep.WEEK;
        Duration length = Duration.ofDays(step == TimeStep.DAY ? 1 : 7);
        return (stated.isRate() == unit.isRate() || fixedLength)
                && stated.isSameOver((double) length.toSeconds(), unit);
    }

    private static String contradiction(
            String text, String key, List<HeadingUnits.Named> named, InflowUnit unit, TimeStep step) {
        String first = named.get(0).text();
        List<InflowUnit> cures = named.stream()
                .filter(each -> each.text().equals(first))
                .flatMap(each -> Stream.ofNullable(each.unit()).filter(own -> agrees(each, own, step)))
                .distinct()
                .toList();
        if (named.get(0).unit() == null) {
            return Words.quote(text) + " has a unit that is not understood; convert the file to " + unit;
        }
        return Words.quote(text) + " gives the unit as " + first + ", but the study's " + key + " is " + unit
                + (cures.isEmpty()
                        ? " for each " + TimeSteps.adjective(step) + " value; convert the file"
                        : "; " + setUnit(key, cures));
    }

    /** One unit, or the two that a multiplier may mean. */
    private static String setUnit(String key, List<InflowUnit> units) {
        List<String> keys = units.stream()
                .map(unit -> key + ": " + Words.value(unit.label()))
                .toList();
        return "set " + keys.get(0)
                + (keys.size() == 1
                        ? ""
                        : " if each number counts so many, or " + keys.get(1) + " if each was multiplied");
    }
}
