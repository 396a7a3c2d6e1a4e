package hydrosweep.jobs.internal.input.inflow;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import hydrosweep.jobs.internal.input.files.DataFiles;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.Gaps;
import hydrosweep.jobs.internal.input.inflow.InflowRequest.InflowSite;
import hydrosweep.jobs.internal.input.keys.LayoutKeys;
import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.jobs.internal.input.yaml.Place;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlText;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.InputProblem;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.grid.TableOptions;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.inflow.InflowYear;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads inflow files from a test's folder, with the keys that a study would give. */
final class InflowTrial {
    private final Path folder;
    private final Map<String, Object> keys = new HashMap<>();
    private Problems problems = new Problems();
    private List<String> ids = List.of("UK");
    private Map<String, Double> columns = Map.of();
    private InflowRequest.Combine combine = InflowRequest.Combine.SUM;
    private Double catchmentKm2;
    private InflowUnit unit = InflowUnit.HM3;
    private Month firstMonth = Month.OCTOBER;
    private MonthLength monthLength = MonthLength.CALENDAR;
    private Gaps gaps = Gaps.REFUSE;
    private InflowRequest.FlowKind kind = InflowRequest.FlowKind.LOCAL;
    private InflowRequest.@Nullable YearSpan period;

    InflowTrial(Path folder) {
        this.folder = folder;
    }

    /** Each flows into the next. */
    InflowTrial sites(String... names) {
        ids = List.of(names);
        return this;
    }

    InflowTrial columns(Map<String, Double> weights) {
        columns = weights;
        return this;
    }

    InflowTrial unit(String text) {
        unit = Objects.requireNonNull(InflowUnit.parse(text));
        return this;
    }

    InflowTrial calendar(Month first, MonthLength length) {
        firstMonth = first;
        monthLength = length;
        return this;
    }

    InflowTrial gaps(Gaps rule) {
        gaps = rule;
        return this;
    }

    InflowTrial total() {
        kind = InflowRequest.FlowKind.TOTAL;
        return this;
    }

    InflowTrial period(int first, int last) {
        period = new InflowRequest.YearSpan(first, last);
        return this;
    }

    InflowTrial key(String key, Object value) {
        keys.put(key, value);
        return this;
    }

    TableFile file(String name, byte[] bytes) {
        try {
            return new TableFile(Location.of(Files.write(folder.resolve(name), bytes)), options());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private TableOptions options() {
        Problems refused = new Problems();
        Place place = new Place(Location.of(folder), 1, "keys");
        Value typed = new Value(YamlText.parse(new Gson().toJson(keys), place, refused), "", refused);
        Settings settings = new Settings(LayoutKeys.KEYS, typed.section(), DataFiles.of(new InputFiles()));
        TableOptions options = LayoutKeys.options(settings, true);
        settings.finish();
        assertThat(refused.errors()).isEmpty();
        return options;
    }

    TableFile file(String text) {
        return file("flows.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    /** One file for all sites, or one for each. */
    InflowRequest request(List<TableFile> files) {
        List<InflowSite> sites = IntStream.range(0, ids.size())
                .mapToObj(i -> new InflowSite(
                        ids.get(i),
                        i + 1 < ids.size() ? ids.get(i + 1) : null,
                        files.get(i % files.size()),
                        unit,
                        columns,
                        combine,
                        catchmentKm2))
                .toList();
        return new InflowRequest(sites, YearCalendar.of(firstMonth, monthLength, StepLength.MONTH), kind, gaps, period);
    }

    @Nullable
    InflowReading attempt(List<TableFile> files) {
        problems = new Problems();
        return new InflowFiles(new InputFiles()).read(request(files), problems);
    }

    InflowReading read(List<TableFile> files) {
        InflowReading reading = attempt(files);
        assertThat(errors()).isEmpty();
        return Objects.requireNonNull(reading);
    }

    InflowReading read(String text) {
        return read(List.of(file(text)));
    }

    /** The errors, a line each and without the folder. */
    String refusal(TableFile file) {
        assertThat(attempt(List.of(file))).isNull();
        return errors();
    }

    String refusal(String text) {
        return refusal(file(text));
    }

    String errors() {
        return lines(problems.errors());
    }

    String warnings() {
        return lines(problems.warnings());
    }

    private String lines(List<InputProblem> found) {
        return found.stream()
                .map(problem -> problem.toString().replace(folder + java.io.File.separator, ""))
                .collect(Collectors.joining("\n"));
    }

    /** A site's volumes, step after step through all years. */
    static double[] volumesHm3(InflowReading reading, int site) {
        return reading.record().years().stream()
                .flatMapToDouble(year -> Arrays.stream(year.localHm3()[site]))
                .toArray();
    }

    static List<Integer> years(InflowReading reading) {
        return reading.record().years().stream().map(InflowYear::year).toList();
    }

    static String rows(Stream<LocalDate> dates, Function<LocalDate, String> row) {
        return dates.map(date -> row.apply(date) + "\n").collect(Collectors.joining());
    }

    static Stream<LocalDate> months(String first, int count) {
        return IntStream.range(0, count).mapToObj(YearMonth.parse(first).atDay(1)::plusMonths);
    }

    static Stream<LocalDate> days(String first, String last) {
        return LocalDate.parse(first).datesUntil(LocalDate.parse(last).plusDays(1));
    }

    static String format(LocalDate date, String pattern) {
        return date.format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
    }
}
