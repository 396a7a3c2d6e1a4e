package hydrosweep.jobs.internal.input.inflow;

import static hydrosweep.jobs.internal.input.inflow.InflowTrial.days;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.format;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.months;
import static hydrosweep.jobs.internal.input.inflow.InflowTrial.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.jobs.internal.input.files.CurveFiles;
import hydrosweep.jobs.internal.input.files.GenerationFiles;
import hydrosweep.jobs.internal.input.files.MeteredEnergy;
import hydrosweep.jobs.internal.input.files.PriceFiles;
import hydrosweep.jobs.internal.io.InputFiles;
import hydrosweep.jobs.internal.io.InputProblem;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.internal.study.Observations.YearEnergy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Curves, prices and observed generation. */
class OtherTablesTest {
    private static final Steps MONTHS_OF_2023 = YearCalendar.of(Month.JANUARY, MonthLength.CALENDAR, StepLength.MONTH)
            .steps(2023);

    private final InflowTrial trial;
    private final Problems problems = new Problems();

    OtherTablesTest(@TempDir Path folder) {
        trial = new InflowTrial(folder);
    }

    private String curve(String text, @Nullable String x, @Nullable String y) {
        List<CurveFiles.Point> points =
                new CurveFiles(new InputFiles()).read(trial.file(text), x, y, "hm3", "m", problems);
        return points == null
                ? lastError()
                : points.stream().map(point -> point.x() + ">" + point.y()).collect(Collectors.joining(" "));
    }

    private String lastError() {
        InputProblem last = problems.errors().get(problems.errors().size() - 1);
        return last.line() + ": " + last.message();
    }

    @Test
    void aCurveComesFromTwoColumnsInRisingOrder() {
        String survey =
                "Survey of 2019\nKot (m);Alan (km²);Hacim (hm³)\n1.235,0;20,1;780\n1.210,0;9,5;400,5\nToplam;29,6;1180,5\n";
        assertThat(curve(survey, "hacim", "KOT")).isEqualTo("400.5>1210.0 780.0>1235.0");
        assertThat(curve("400 1210\n780 1235.5\n", null, null)).isEqualTo("400.0>1210.0 780.0>1235.5");
        assertThat(curve("400,1210\n780,1235\n", "column 1", "2")).isEqualTo("400.0>1210.0 780.0>1235.0");
        assertThat(curve("level_m,storage_hm3\n1210,400\n1235,780\n", null, null))
                .isEqualTo("400.0>1210.0 780.0>1235.0");
        assertThat(curve(survey, null, null)).startsWith("2: has numbers in").contains("x_column and y_column");
        assertThat(curve(survey, "Hacim", "Alan")).contains("is in km2");
    }

    @Test
    void aFaultyPointIsNamed() {
        assertThat(curve("x,y\n400,1210\n525,122O\n780,1235\n", null, null))
                .startsWith("3: column 'y': '122O' is no number");
        assertThat(curve("x,y\n400,1210\n525,1220\n780,high\n", null, null))
                .startsWith("4: column 'y': 'high' is no number");
        assertThat(curve("x,y\n4OO,1210\n525,1220\n780,1235\n", null, null))
                .startsWith("2: column 'x': '4OO' is no number");
        assertThat(curve("x,y\nabout 400,1210\n525,1220\n780,1235\n", null, null))
                .startsWith("2: column 'x': 'about 400' is no number");
        assertThat(curve("x,y\n,1210\n525,1220\n780,1235\n900,\n", null, null)).isEqualTo("525.0>1220.0 780.0>1235.0");
        assertThat(problems.warnings()).extracting(InputProblem::line).containsExactly(2, 5);
        assertThat(curve("x,y\n400,1210\n400,1220\n", null, null)).startsWith("3: column 'x': 400 comes twice");
        assertThat(curve("storage (af),level (m)\n400,1210\n500,1220\n", "storage", "level"))
                .contains("set x_unit: acre-ft");
    }

    private double price(String text, Month month) {
        Prices prices = new PriceFiles(new InputFiles()).read(trial.file(text), null, false, problems);
        assertThat(problems.errors()).isEmpty();
        return Objects.requireNonNull(prices).perMwh(MONTHS_OF_2023, month.getValue() - 1);
    }

    @Test
    void hourlyPricesAreAveragedThroughBothChangesOfTheClocks() {
        DateTimeFormatter stamp = DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm", Locale.ROOT);
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        String text = "MTU (CET),Day-ahead Price [EUR/MWh],Currency\n"
                + IntStream.range(0, 8760)
                        .mapToObj(LocalDate.of(2023, 1, 1).atStartOfDay(berlin)::plusHours)
                        .map(hour -> hour.format(stamp) + " - "
                                + hour.plusHours(1).format(stamp) + "," + hour.getHour() + ",EUR\n")
                        .collect(Collectors.joining());
        assertThat(price(text, Month.JUNE)).isEqualTo(11.5);
        assertThat(price(text, Month.MARCH)).isCloseTo((30 * 11.5 + 274.0 / 23) / 31, within(1e-12));
        assertThat(price(text, Month.OCTOBER)).isCloseTo((30 * 11.5 + 278.0 / 25) / 31, within(1e-12));
    }

    @Test
    void pricesComeByHourColumnDayWeekOrMonth() {
        assertThat(price(
                        "Tarih;Saat;PTF\n"
                                + rows(
                                        days("2023-01-01", "2023-12-31"),
                                        day -> format(day, "dd.MM.yyyy';12;1.000,50\n'dd.MM.yyyy';24;-1,50'")),
                        Month.MAY))
                .isEqualTo(499.5);
        assertThat(price(
                        "date,price\n"
                                + rows(days("2023-01-01", "2023-12-31"), day -> day + ",$" + day.getDayOfMonth()),
                        Month.FEBRUARY))
                .isEqualTo(14.5);
        assertThat(price(
                        "week,price\n"
                                + rows(
                                        IntStream.range(0, 52).mapToObj(LocalDate.of(2023, 1, 2)::plusWeeks),
                                        day -> day + ",-1"),
                        Month.DECEMBER))
                .isEqualTo(-1);
        assertThat(price(
                        "month,price\n" + rows(months("2023-01", 12), month -> format(month, "yyyy-MM,M")), Month.JULY))
                .isEqualTo(7);
    }

    @Test
    void aBlankPriceAtAnEndBringsAWarning() {
        String text = "month,price\n2022-12,\n" + rows(months("2023-01", 12), month -> format(month, "yyyy-MM,M"));
        assertThat(price(text, Month.JULY)).isEqualTo(7);
        assertThat(problems.warnings().toString()).contains("flows.csv:2:", "only from 2023-01 to 2023-12");
    }

    @Test
    void doubtfulPricesAreRefused() {
        Map<String, String> causes = Map.of(
                "month,NO1,NO2\n" + rows(months("2023-01", 12), month -> format(month, "yyyy-MM,M,5")),
                "value_column",
                "month,price (ct/kWh)\n" + rows(months("2023-01", 12), month -> format(month, "yyyy-MM,M")),
                "not a price per MWh",
                "month,price\n" + rows(months("2023-01", 11), month -> format(month, "yyyy-MM,M")),
                "a whole year",
                "month,price\n2023-01,5\n2024-01,5\n",
                "no price for 2023-02 to 2023-12");
        causes.forEach((text, cause) -> {
            assertThat(new PriceFiles(new InputFiles()).read(trial.file(text), null, false, problems))
                    .isNull();
            assertThat(lastError()).contains(cause);
        });
    }

    private @Nullable List<YearEnergy> generation(String text, @Nullable String unit) {
        MeteredEnergy made = new GenerationFiles(new InputFiles())
                .read(trial.file(text), unit, List.of("upper_dam", "lower"), Month.JANUARY, problems);
        return made == null ? null : made.years();
    }

    @Test
    void damagedTablesAreReadOrRefusedWithAMessage() {
        byte[] survey =
                "Survey\nstorage (hm3);level (m)\n400,5;1210\n525;1220,5\n780;1235\n".getBytes(StandardCharsets.UTF_8);
        byte[] prices = ("date,hour,price\n" + rows(months("2023-01", 13), month -> format(month, "dd/MM/yy,1,M")))
                .getBytes(StandardCharsets.UTF_8);
        byte[] energy =
                "plant,year,gwh,days\nlower,2007,20.5,358\nlower,2008,12,366\n".getBytes(StandardCharsets.UTF_8);
        for (int seed = 0; seed < 200 * Integer.getInteger("rounds", 1); seed++) {
            Random random = new Random(seed);
            Function<byte[], TableFile> damaged = bytes -> trial.file("table", SavedFormsTest.damaged(bytes, random));
            List<Function<Problems, @Nullable Object>> readers = List.of(
                    own -> new CurveFiles(new InputFiles()).read(damaged.apply(survey), null, null, "hm3", "m", own),
                    own -> new PriceFiles(new InputFiles()).read(damaged.apply(prices), null, false, own),
                    own -> new GenerationFiles(new InputFiles())
                            .read(damaged.apply(energy), null, List.of("lower"), Month.JANUARY, own),
                    own -> new GenerationFiles(new InputFiles())
                            .read(damaged.apply(prices), "MWh", List.of("lower"), Month.JANUARY, own));
            for (Function<Problems, @Nullable Object> reader : readers) {
                Problems own = new Problems();
                assertThat(reader.apply(own) == null).as("seed %d", seed).isEqualTo(own.hasErrors());
            }
        }
    }

    @Test
    void generationComesByRowOrByColumn() {
        assertThat(generation(
                        "plant,year,gwh,days_covered\nUpper Dam,2007,2000.5,365\nother,2007,1,365\nlower,2008,12,366\n",
                        null))
                .containsExactly(new YearEnergy("upper_dam", 2007, 2_000_500), new YearEnergy("lower", 2008, 12_000));
        String wide = "Year;upper_dam;lower\n2006/07;2001;NA\nMean;2001;\n";
        assertThat(generation(wide, "MWh")).containsExactly(new YearEnergy("upper_dam", 2007, 2001));
        assertThat(generation(wide, null)).isNull();
        assertThat(lastError()).contains("set unit");
        assertThat(generation("MeteredEnergy in GWh\n" + wide, "MWh")).isNull();
        assertThat(generation("plant,year,gwh\nlower,2008,12\nlower,2008,13\n", null))
                .isNull();
        assertThat(lastError()).startsWith("3: site 'lower': 2008 comes twice");
        assertThat(generation("plant,year,gwh\nlower,2008,12\nlower,20O9,13\n", null))
                .isNull();
        assertThat(lastError()).startsWith("3: '20O9' is no year");
    }
}
