package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.tabular.dates.DateColumns.Across;
import hydrosweep.jobs.internal.tabular.dates.DateColumns.Form;
import hydrosweep.jobs.internal.tabular.grid.Grid;
import hydrosweep.jobs.internal.tabular.grid.Grids;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TableLayout;
import hydrosweep.jobs.internal.tabular.grid.TableOptions.TimeStep;
import hydrosweep.jobs.internal.tabular.text.DatePattern;
import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.DateText.DateOrder;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that date a table's rows, trying the surest signs first. */
final class DateFinder {
    private static final int LEADING_COLUMNS = 4;

    private final Grid grid;
    private final TableOptions options;
    private final int[] rows;
    private final int[] sample;
    private final int[] figures;
    private final TopRows top;

    DateFinder(Grid grid, TableOptions options) {
        this.grid = grid;
        this.options = options;
        rows = Grids.candidateRows(grid, options);
        sample = Grids.sample(rows);
        int[] counts = Arrays.stream(sample).map(grid::numberCount).toArray();
        figures = IntStream.range(0, sample.length)
                .filter(i -> counts[i] > 0)
                .map(i -> sample[i])
                .toArray();
        top = new TopRows(grid, options);
    }

    /** Null if the table has no dates down its side. */
    @Nullable
    DateColumns find() {
        TableLayout layout = options.layout();
        Across months = layout == null || layout == TableLayout.YEAR_BY_MONTH || layout == TableLayout.TRANSPOSED
                ? Matrices.months(grid, options)
                : null;
        DateColumns matrix = months == null ? null : besideMonths(months);
        if (matrix != null || layout == TableLayout.YEAR_BY_MONTH) {
            return matrix;
        }
        DatePattern pattern = options.datePattern();
        DateColumns dates =
                pattern != null ? patterned(pattern) : options.dateColumns().isEmpty() ? search() : given();
        if (dates == null) {
            return null;
        }
        Across days =
                layout == null || layout == TableLayout.MONTH_BY_DAY ? Matrices.days(grid, options, figures) : null;
        if (days == null && layout == TableLayout.MONTH_BY_DAY) {
            throw grid.refusal(0, "has no headings for the days 1 to 31, which layout: month-by-day needs");
        }
        Across across = days == null ? Matrices.hours(grid, options) : days;
        Month monthOne = Objects.requireNonNullElse(options.monthOne(), Month.JANUARY);
        int first = dates.columns().get(0);
        boolean yearFirst = Arrays.stream(figures)
                                .filter(row -> grid.cell(row, first).length() == 4)
                                .count()
                        * 2
                > figures.length;
        Form form =
                monthOne != Month.JANUARY && dates.form() == Form.LOOSE_PARTS && yearFirst ? Form.PARTS : dates.form();
        if (monthOne != Month.JANUARY && form != Form.PARTS) {
            throw grid.refusal(0, "month_one needs the columns of the year and the month; name them in date_columns");
        }
        return new DateColumns(
                form, dates.columns(), across == null ? timeColumn(dates) : -1, across, pattern, monthOne);
    }

    /** The columns that the study names, or else the neighbouring ones that most often have the pattern. */
    private DateColumns patterned(DatePattern pattern) {
        Stream<List<Integer>> candidates = options.dateColumns().isEmpty()
                ? IntStream.range(0, Math.min(grid.columnCount(), 2 * LEADING_COLUMNS))
                        .boxed()
                        .flatMap(first -> IntStream.rangeClosed(1, pattern.mostCells())
                                .mapToObj(count -> IntStream.range(first, first + count)
                                        .boxed()
                                        .toList()))
                : Stream.of(options.dateColumns().stream()
                        .map(name -> top.givenColumn(name, "date_columns"))
                        .toList());
        return candidates
                .map(columns -> new DateColumns(Form.PATTERN, columns, -1, null, pattern, Month.JANUARY))
                .filter(dates -> share(dates) > 0.5)
                .max(Comparator.comparingDouble(this::evenness))
                .orElseThrow(() -> grid.refusal(
                        0,
                        "has no dates like date_pattern, " + Words.quote(pattern.toString())
                                + "; correct it, with a space between the parts that are in different columns"));
    }

    private @Nullable DateColumns search() {
        return Stream.<Supplier<Optional<DateColumns>>>of(
                        this::textColumn, this::namedParts, this::unnamedParts, this::numberColumn)
                .map(Supplier::get)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
    }

    private DateColumns given() {
        List<Integer> columns = options.dateColumns().stream()
                .map(name -> top.givenColumn(name, "date_columns"))
                .toList();
        if (columns.size() > 3) {
            throw grid.refusal(0, "date_columns takes one column, or those of the year, the month and perhaps the day");
        }
        if (columns.size() == 1) {
            DateColumns text = new DateColumns(Form.TEXT, columns);
            return share(text) > 0.5 ? text : new DateColumns(Form.NUMBER, columns);
        }
        boolean weeks = columns.size() == 2
                && (options.timeStep() == TimeStep.WEEK || top.headed(columns.get(1), Vocabulary::isWeek));
        boolean days = columns.size() == 2
                && (options.timeStep() == TimeStep.DAY || top.headed(columns.get(1), Vocabulary::isDayOfYear));
        return new DateColumns(weeks ? Form.YEAR_AND_WEEK : days ? Form.YEAR_AND_DAY : Form.PARTS, columns);
    }

    private @Nullable DateColumns besideMonths(Across months) {
        if (!options.dateColumns().isEmpty()) {
            return new DateColumns(
                    Form.YEAR,
                    options.dateColumns().stream()
                            .limit(2)
                            .map(name -> top.givenColumn(name, "date_columns"))
                            .toList(),
                    months);
        }
        int[] below =
                Arrays.stream(figures).filter(row -> row > months.headingRow()).toArray();
        int year = -1;
        int day = -1;
        for (int column = months.columns().get(0) - 1; column >= 0; column--) {
            int at = column;
            String heading = months.headingRow() < 0 ? "" : grid.cell(months.headingRow(), column);

            int[] years = Arrays.stream(below)
                    .map(row -> DateColumns.year(grid.cell(row, at)))
                    .filter(value -> value >= 0)
                    .toArray();
            boolean fourDigits = Arrays.stream(years)
                                    .filter(value -> value > 1500 && value < 2500)
                                    .count()
                            * 2
                    > years.length;
            boolean filled = years.length * 2 > below.length;
            if (Vocabulary.isMonth(heading) && !(filled && fourDigits)) {
                return null;
            }
            if (Vocabulary.isYear(heading) && years.length > 0) {
                year = column;
            } else if (Vocabulary.isDay(heading) && filled) {
                day = column;
            } else if (year < 0
                    && filled
                    && fourDigits
                    && (!Vocabulary.isSite(heading)
                            || Words.split(heading).stream().anyMatch(Vocabulary::isYear))) {
                year = column;
            }
        }
        for (int column = Collections.max(months.columns()) + 1; year < 0 && column < grid.columnCount(); column++) {
            // "Year" after the months may as well head their total.
            boolean years = below.length > 0 && Math.abs(DateColumns.year(grid.cell(below[0], column)) - 2000) < 200;
            year = years && top.headed(column, Vocabulary::isYear) && day < 0 ? column : -1;
        }
        if (year < 0) {
            return day < 0 ? null : new DateColumns(Form.DAY, List.of(day), months);
        }
        return new DateColumns(Form.YEAR, day < 0 ? List.of(year) : List.of(year, day), months);
    }

    /** The column with the most different dates: others tell when a value was approved or revised. */
    private Optional<DateColumns> textColumn() {
        int best = -1;
        int most = 0;
        for (int column = 0; column < Math.min(grid.columnCount(), TopRows.SEARCHED_COLUMNS); column++) {
            int count = 0;
            Set<DateText> distinct = new HashSet<>();
            for (int row : figures.length == 0 ? sample : figures) {
                DateText date = DateText.parse(grid.cell(row, column));
                if (date != null) {
                    count++;
                    distinct.add(date);
                }
            }
            // Of a period's two dates, its start.
            boolean better = most > 0 && distinct.size() >= most && top.headed(column, Vocabulary::isStart);
            if (count * 2 >= figures.length && (better || distinct.size() * 0.9 > most)) {
                best = column;
                most = distinct.size();
            }
        }
        return best < 0 || (most == 1 && namedParts().isPresent())
                ? Optional.empty()
                : Optional.of(new DateColumns(Form.TEXT, List.of(best)));
    }

    private Optional<DateColumns> namedParts() {
        for (List<String> headings : top.all()) {
            int year = TopRows.indexOf(
                    headings, heading -> Vocabulary.isYear(heading) && !Vocabulary.isWaterYear(heading));
            year = year >= 0 ? year : TopRows.indexOf(headings, Vocabulary::isYear);
            int month = TopRows.indexOf(headings, Vocabulary::isMonth);
            int day = TopRows.indexOf(headings, Vocabulary::isDay);
            int week = TopRows.indexOf(headings, Vocabulary::isWeek);
            int dayOfYear = TopRows.indexOf(headings, Vocabulary::isDayOfYear);
            DateColumns found = null;
            if (year >= 0 && month >= 0 && (day >= 0 || (week < 0 && dayOfYear < 0))) {
                found = new DateColumns(Form.PARTS, day < 0 ? List.of(year, month) : List.of(year, month, day));
            } else if (year >= 0 && (dayOfYear >= 0 || day >= 0)) {
                found = new DateColumns(Form.YEAR_AND_DAY, List.of(year, dayOfYear >= 0 ? dayOfYear : day));
            } else if (year >= 0 && week >= 0) {
                found = new DateColumns(Form.YEAR_AND_WEEK, List.of(year, week));
            }
            if (found != null && share(found) > 0.5) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    private Optional<DateColumns> unnamedParts() {
        for (int count = 3; count >= 2; count--) {
            for (int first = 0; first < LEADING_COLUMNS && first + count < grid.columnCount(); first++) {
                DateColumns parts = new DateColumns(
                        Form.LOOSE_PARTS,
                        IntStream.range(first, first + count).boxed().toList());
                if (share(parts) > 0.8 && evenness(parts) >= 0.5) {
                    return Optional.of(parts);
                }
            }
        }
        return Optional.empty();
    }

    private Optional<DateColumns> numberColumn() {
        for (int column = 0; column < Math.min(grid.columnCount(), TopRows.SEARCHED_COLUMNS); column++) {
            int at = column;
            DateColumns numbers = new DateColumns(Form.NUMBER, List.of(column));
            if ((column < LEADING_COLUMNS || top.headed(column, Vocabulary::isDate))
                    && !top.headed(column, Vocabulary::isYear)
                    && share(numbers) > 0.8) {
                double[] values = Arrays.stream(rows)
                        .mapToDouble(row -> Numbers.parse(grid.cell(row, at), '.'))
                        .filter(Double::isFinite)
                        .distinct()
                        .sorted()
                        .toArray();
                // Row numbers and years would pass for the serials of days soon after 1900.
                boolean counting = values.length > 1
                        && values[1] - values[0] <= 1
                        && (values[0] <= 2 || values[values.length - 1] < 2500)
                        && Arrays.stream(figures)
                                .mapToObj(row -> numbers.read(grid, row, -1))
                                .anyMatch(date -> date != null && date.hasDay());
                if (!counting && evenness(numbers) >= 0.5) {
                    return Optional.of(numbers);
                }
            }
        }
        return Optional.empty();
    }

    private int timeColumn(DateColumns dates) {
        String given = options.timeColumn();
        if (given != null) {
            return top.givenColumn(given, "time_column");
        }
        int until = Math.min(grid.columnCount(), Collections.max(dates.columns()) + LEADING_COLUMNS);
        for (int column = 0; column < until; column++) {
            int at = column;
            List<String> cells =
                    Arrays.stream(figures).mapToObj(row -> grid.cell(row, at)).toList();
            if (!dates.columns().contains(column)
                    && TimesOfDay.areIn(
                            cells,
                            top.headed(column, Vocabulary::isHour),
                            top.headed(column, Vocabulary::isPartOfDay))) {
                return column;
            }
        }
        return -1;
    }

    private double share(DateColumns dates) {
        return (double) Arrays.stream(figures)
                        .filter(row -> dates.read(grid, row, 2000) != null)
                        .count()
                / Math.max(1, figures.length);
    }

    private double evenness(DateColumns dates) {
        Set<String> seen = new HashSet<>();
        Set<DateText> texts = new HashSet<>();
        for (int row : rows) {
            DateText text = seen.add(dates.text(grid, row)) ? dates.read(grid, row, -1) : null;
            if (text != null) {
                texts.add(text);
            }
        }
        double best = 0;
        for (DateOrder order : DateOrder.values()) {
            DateReading reading = DateReading.settle(texts, order, null, (text, why) -> grid.refusal(0, why));
            List<LocalDate> found =
                    texts.stream().map(reading::date).filter(Objects::nonNull).toList();
            best = Math.max(best, found.size() >= texts.size() * 0.9 ? DateReading.evenness(found) : 0);
        }
        return best;
    }
}
