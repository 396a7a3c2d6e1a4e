package hydrosweep.jobs.internal.input.inflow;

import hydrosweep.jobs.internal.input.inflow.InflowRequest.Gaps;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.InflowSite;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.grid.CellErrors;
import hydrosweep.jobs.internal.tabular.series.DatedSeries;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.inflow.InflowYear;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts the sites' series into whole years of local inflow, after dealing with their gaps. */
final class RecordBuilder {
    private static final int LONGEST_FILLED_DAYS = 366;
    private static final int FEWEST_MONTHS_AMONG_DAYS = 5;
    /** No river carries a millionth of this in a month. */
    private static final double LARGEST_HM3 = 1e12;

    /** A part of a reservoir's inflow. */
    record WeightedSeries(DatedSeries series, InflowUnit unit, double weight) {}

    private final InflowRequest request;
    private final List<List<WeightedSeries>> terms;
    private final List<DatedSeries> series;
    private final List<String> account;
    private final Problems problems;
    private final YearCalendar calendar;
    private final Map<List<Object>, Steps> sharedSteps;
    private final List<InflowReading.Filled> filled = new ArrayList<>();
    private final Map<DatedSeries, double[]> values = new HashMap<>();
    private final Set<Integer> skipped = new TreeSet<>();
    private String gapCure = "; fill the gap, or set inflows.gaps to interpolate or skip-year";

    /** The terms are by site. After errors some may be lacking, and the others are still checked. */
    RecordBuilder(
            InflowRequest request,
            List<List<WeightedSeries>> terms,
            List<String> account,
            Map<List<Object>, Steps> sharedSteps,
            Problems problems) {
        this.sharedSteps = sharedSteps;
        this.request = request;
        this.terms = terms;
        this.account = account;
        this.problems = problems;
        series = terms.stream()
                .flatMap(List::stream)
                .map(WeightedSeries::series)
                .distinct()
                .toList();
        calendar = request.calendar()
                .withStepLength(series.stream().allMatch(DatedSeries::isMonthly) ? StepLength.MONTH : StepLength.DAY);
    }

    /** For a realization of an ensemble, whose gaps no key can fill. */
    RecordBuilder ofRealization() {
        gapCure = "; an ensemble may have no gaps";
        return this;
    }

    @Nullable
    InflowReading build() {
        InflowRequest.YearSpan period =
                series.isEmpty() ? null : new RecordSpan(request, calendar, series, spliceHint(), problems).period();
        if (period == null) {
            return null;
        }
        series.forEach(each ->
                treatGaps(each, calendar.firstDay(period.firstYear()), calendar.firstDay(period.lastYear() + 1)));
        Location file = series.get(0).file();
        if (skipped.size() > period.lastYear() - period.firstYear()) {
            problems.error(file, 0, "every year has a gap, so gaps: skip-year leaves none; use gaps: interpolate");
        }
        if (problems.hasErrors()) {
            return null;
        }
        List<InflowYear> years = IntStream.rangeClosed(period.firstYear(), period.lastYear())
                .filter(year -> !skipped.contains(year))
                .mapToObj(this::year)
                .toList();
        account.add("Record: " + years.size() + (years.size() == 1 ? " whole year, " : " whole years, ")
                + period.firstYear() + " to " + period.lastYear() + " ("
                + calendar.firstDay(period.firstYear()) + " to "
                + calendar.firstDay(period.lastYear() + 1).minusDays(1) + "), by "
                + Words.spelling(calendar.stepLength())
                + (calendar.stepLength() == StepLength.DAY && series.stream().anyMatch(DatedSeries::isMonthly)
                        ? ", each monthly inflow spread evenly over its days"
                        : "")
                + (request.kind() == InflowRequest.FlowKind.TOTAL
                        ? "; total flows, less those of the dams directly above"
                        : "")
                + (skipped.isEmpty()
                        ? ""
                        : "; skipped for gaps: "
                                + Words.list(
                                        skipped.stream().map(String::valueOf).toList())));
        return problems.hasErrors()
                ? null
                : new InflowReading(
                        new InflowRecord(calendar, years),
                        List.copyOf(account),
                        List.copyOf(filled),
                        List.copyOf(skipped),
                        null);
    }

    /** Names a site whose summed series each have values where another has none. */
    private String spliceHint() {
        return IntStream.range(0, terms.size())
                .filter(site -> terms.get(site).stream()
                        .anyMatch(one ->
                                terms.get(site).stream().anyMatch(other -> follows(one.series(), other.series()))))
                .mapToObj(
                        site -> ". The columns of " + request.sites().get(site).id()
                                + " are summed; if one gauge took over from another, set its inflow_combine: first")
                .findFirst()
                .orElse("");
    }

    private static boolean follows(DatedSeries one, DatedSeries other) {
        return (one.first().isAfter(other.first()) && one.end().isAfter(other.end()))
                || (one.isMonthly() == other.isMonthly()
                        && one.gaps().stream()
                                .map(gap -> other.index(one.date(gap.from())))
                                .anyMatch(index -> index >= 0
                                        && index < other.index(other.end())
                                        && !Double.isNaN(other.value(index)))
                        && !other.gaps().isEmpty());
    }

    private void treatGaps(DatedSeries one, LocalDate from, LocalDate end) {
        List<DatedSeries.Gap> gaps = one.gaps().stream()
                .filter(gap -> gap.until() > one.index(from) && gap.from() < one.index(end))
                .toList();
        CellErrors errors = new CellErrors(one.file(), problems);
        if (request.gaps() != Gaps.SKIP_YEAR && doubtMonthsAmongDays(one, gaps)) {
            return;
        }
        List<DatedSeries.Gap> toFill = new ArrayList<>();
        for (DatedSeries.Gap gap : gaps) {
            String lack = one.label() + " has no value for " + one.shown(gap) + one.code(gap);
            if (request.gaps() == Gaps.SKIP_YEAR) {
                LocalDate firstDay = one.date(Math.max(gap.from(), one.index(from)));
                LocalDate lastDay = one.date(Math.min(gap.until(), one.index(end)) - 1);
                IntStream.rangeClosed(calendar.yearOf(firstDay), calendar.yearOf(lastDay))
                        .forEach(skipped::add);
            } else if (request.gaps() == Gaps.REFUSE) {
                errors.add(gap.line(), () -> lack + gapCure + spliceHint());
            } else if (ChronoUnit.DAYS.between(one.date(gap.from()), one.date(gap.until())) > LONGEST_FILLED_DAYS) {
                errors.add(
                        gap.line(),
                        () -> lack
                                + ", and a gap of over a year is not interpolated; set inflows.gaps: skip-year, or inflows.period");
            } else {
                toFill.add(gap);
                filled.add(new InflowReading.Filled(
                        one.file().name(),
                        one.label(),
                        one.shown(gap.from()),
                        one.shown(gap.until() - 1),
                        gap.until() - gap.from()));
            }
        }
        values.put(one, one.interpolated(toFill));
        if (errors.finish("gaps in " + one.label()) && !gaps.isEmpty()) {
            problems.warning(
                    one.file(),
                    gaps.get(0).line(),
                    one.label() + " has no value for "
                            + Words.list(gaps.stream().map(one::shown).toList())
                            + (request.gaps() == Gaps.SKIP_YEAR ? "; those years are skipped" : "; interpolated"));
        }
    }

    /** A line through monthly values is no daily record, least of all of volumes. True after an error. */
    private boolean doubtMonthsAmongDays(DatedSeries one, List<DatedSeries.Gap> gaps) {
        List<DatedSeries.Gap> months = IntStream.range(1, gaps.size())
                .filter(at -> gaps.get(at).from() == gaps.get(at - 1).until() + 1)
                .mapToObj(gaps::get)
                .filter(gap -> !one.isMonthly() && gap.until() - gap.from() >= 27 && gap.until() - gap.from() <= 30)
                .toList();
        if (months.size() < FEWEST_MONTHS_AMONG_DAYS) {
            return false;
        }
        String doubt = one.label() + " has values a month apart from about "
                + one.shown(months.get(0).from() - 1) + " to "
                + one.shown(months.get(months.size() - 1).until())
                + ", and daily ones elsewhere; if they stand for months,"
                + " give each of their days a row, or leave those years out with inflows.period";
        boolean refused = request.gaps() == Gaps.REFUSE
                || terms.stream()
                        .flatMap(List::stream)
                        .anyMatch(term ->
                                term.series().equals(one) && !term.unit().isRate());
        if (refused) {
            problems.error(one.file(), months.get(0).line(), doubt);
        } else {
            problems.warning(one.file(), months.get(0).line(), doubt);
        }
        return refused;
    }

    /** After {@link #build}, of any year: NaN where a series has no value. */
    InflowYear year(int year) {
        Steps steps = steps(calendar, year);
        double[][] given = new double[terms.size()][steps.count()];
        for (int site = 0; site < given.length; site++) {
            for (WeightedSeries term : terms.get(site)) {
                add(term, year, steps, given[site]);
            }
        }
        return new InflowYear(year, steps, request.kind() == InflowRequest.FlowKind.TOTAL ? local(given, year) : given);
    }

    private Steps steps(YearCalendar cut, int year) {
        return sharedSteps.computeIfAbsent(List.of(cut, year), unused -> cut.steps(year));
    }

    private void add(WeightedSeries term, int year, Steps steps, double[] intoHm3) {
        DatedSeries one = term.series();
        int first = one.index(calendar.firstDay(year));
        Steps own = one.isMonthly() ? months(year) : steps;
        double[] given = Objects.requireNonNull(values.get(one));
        int step = 0;
        for (int part = 0; part < own.count(); part++) {
            double value = first + part >= 0 && first + part < given.length ? given[first + part] : Double.NaN;
            double volumeHm3 = term.weight() * term.unit().volumeHm3(value, own.seconds(part));
            int shares = own.count() == steps.count() ? 1 : own.days(part);
            for (int until = step + shares; step < until; step++) {
                intoHm3[step] += volumeHm3 / shares;
            }
            if (!Double.isNaN(value) && !(Math.abs(volumeHm3) < LARGEST_HM3) && !problems.hasErrors()) {
                problems.error(
                        one.file(),
                        0,
                        one.label() + ": the inflow of " + one.shown(first + part) + " is beyond that of any river");
            }
        }
    }

    private Steps months(int year) {
        return steps(calendar.withStepLength(StepLength.MONTH), year);
    }

    /** The sites are in order down the river. */
    private double[][] local(double[][] totalHm3, int year) {
        List<String> ids = request.sites().stream().map(InflowSite::id).toList();
        double[][] localHm3 = Arrays.stream(totalHm3).map(double[]::clone).toArray(double[][]::new);
        for (int site = 0; site < ids.size(); site++) {
            if (calendar.stepLength() == StepLength.DAY
                    && terms.get(site).stream().allMatch(term -> term.series().isMonthly())) {
                evenOut(localHm3[site], totalHm3[site], months(year));
            }
            String downstream = request.sites().get(site).downstream();
            int below = downstream == null ? -1 : ids.indexOf(downstream);
            for (int step = 0; below >= 0 && step < totalHm3[site].length; step++) {
                localHm3[below][step] -= totalHm3[site][step];
            }
        }
        return localHm3;
    }

    /** A monthly total below daily ones carries their floods: it is the water between them that is even. */
    private static void evenOut(double[] localHm3, double[] totalHm3, Steps months) {
        for (int month = 0, from = 0; month < months.count(); from += months.days(month++)) {
            double meanHm3 =
                    Arrays.stream(localHm3, from, from + months.days(month)).sum() / months.days(month);
            for (int day = from; day < from + months.days(month); day++) {
                totalHm3[day] += meanHm3 - localHm3[day];
                localHm3[day] = meanHm3;
            }
        }
    }
}
