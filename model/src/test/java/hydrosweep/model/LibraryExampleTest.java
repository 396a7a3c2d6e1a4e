package hydrosweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.MonthLength;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.cascade.StepLength;
import hydrosweep.model.cascade.Steps;
import hydrosweep.model.cascade.YearCalendar;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import hydrosweep.model.schedule.Options;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of docs/library.md. */
class LibraryExampleTest {
    @Test
    void theExampleStoresTheFloodAndSpillsNothing() {
        // The example begins.
        Reservoir upper = Reservoir.builder("upper")
                .downstream("lower")
                .storageMinHm3(Seasonal.constant(100))
                .storageMaxHm3(Seasonal.constant(500))
                .levelM(Curve.interpolated(new double[] {100, 300, 500}, new double[] {560, 585, 600}))
                .tailwaterM(Curve.constant(500))
                .turbineMaxM3s(Seasonal.constant(80))
                .build();
        Reservoir lower = Reservoir.builder("lower")
                .storageMinHm3(Seasonal.constant(20))
                .storageMaxHm3(Seasonal.constant(20))
                .levelM(Curve.constant(500))
                .tailwaterM(Curve.constant(460))
                .turbineMaxM3s(Seasonal.constant(90))
                .minReleaseM3s(Seasonal.constant(10))
                .build();
        Cascade cascade = Cascade.of(List.of(upper, lower));
        Steps year = YearCalendar.of(Month.OCTOBER, MonthLength.CALENDAR, StepLength.MONTH)
                .steps(2024);
        Map<String, double[]> inflowHm3 = Map.of(
                "upper", new double[] {40, 50, 60, 60, 80, 180, 380, 300, 120, 50, 30, 30},
                "lower", new double[] {4, 5, 6, 6, 8, 15, 20, 20, 10, 5, 3, 3});

        Outcome outcome = Optimiser.of(cascade, Options.defaults()).optimise(Mode.CASCADE, year, inflowHm3);

        Status status = outcome.status(); // SOLVED
        double energyMwh = outcome.energyMwh(); // about 460,000
        double endOfMarchHm3 = outcome.schedule().storageHm3(cascade.indexOf("upper"), 5); // about 242
        // The example ends.

        assertThat(status).isEqualTo(Status.SOLVED);
        assertThat(outcome.spillHm3()).isZero();
        // Just enough room for April's and May's inflow beyond the turbines' 80 m³/s.
        assertThat(endOfMarchHm3).isCloseTo(500 - (380 + 300 - 80 * 61 * 0.0864), within(1e-3));
        assertThat(energyMwh).isCloseTo(460_000, within(500.0));
    }

    @Test
    void theNetworkPumpsAtNightWhatThePeakLacks() {
        // The network begins.
        Reservoir upper = Reservoir.builder("upper")
                .downstream("gorge")
                .turbineTo("lower")
                .storageMinHm3(Seasonal.constant(10))
                .storageMaxHm3(Seasonal.constant(60))
                .levelM(Curve.constant(800))
                .tailwaterM(Curve.constant(500))
                .turbineMaxM3s(Seasonal.constant(40))
                .build();
        Reservoir lower = Reservoir.builder("lower")
                .storageMinHm3(Seasonal.constant(5))
                .storageMaxHm3(Seasonal.constant(15))
                .levelM(Curve.constant(500))
                .tailwaterM(Curve.constant(480))
                .turbineMaxM3s(Seasonal.constant(30))
                .build();
        Junction gorge = Junction.builder("gorge")
                .downstream("lower")
                .minReleaseM3s(Seasonal.constant(1))
                .build();
        Link pump = Link.builder("pump", "lower", Seasonal.constant(20))
                .to("upper")
                .pumpEfficiency(0.85)
                .build();
        Cascade cascade = Cascade.of(List.of(upper, lower), List.of(gorge), List.of(pump), List.of());
        Seasonal price = Seasonal.byBlock(Map.of("peak", Seasonal.constant(120), "night", Seasonal.constant(30)));
        Options options = Options.defaults()
                .withBlocks(Blocks.of(List.of("peak", "night"), List.of(Seasonal.constant(0.25))))
                .withObjective(Objective.REVENUE)
                .withPrices(Prices.seasonal(price));
        Steps april = YearCalendar.of(Month.APRIL, MonthLength.CALENDAR, StepLength.MONTH)
                .steps(2024)
                .slice(0, 1);
        Map<String, double[]> inflowHm3 = Map.of("upper", new double[] {10}, "lower", new double[] {2});

        Outcome outcome = Optimiser.of(cascade, options).optimise(Mode.CASCADE, april, inflowHm3);

        double peakHm3 = outcome.flows().turbineHm3(cascade.indexOf("upper"), 0, 0); // about 25.9
        double pumpedHm3 = outcome.flows().linkHm3(0, 0, 1); // about 18.5
        double pumpingMwh = outcome.pumpingMwh(); // about 17,800
        // The network ends.

        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        // The turbines take 40 m³/s for a quarter of the month, and the gorge 1 m³/s throughout.
        assertThat(peakHm3).isCloseTo(40 * 2.592 / 4, within(1e-3));
        assertThat(pumpedHm3).isCloseTo(peakHm3 + 2.592 - 10, within(1e-3));
        assertThat(pumpingMwh).isCloseTo(17_800, within(50.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"example", "network"})
    void thePageShowsThisCode(String name) throws IOException {
        String source = Files.readString(Path.of("../model/src/test/java/hydrosweep/model/LibraryExampleTest.java"));
        String example = source.lines()
                .dropWhile(line -> !line.endsWith("// The " + name + " begins."))
                .skip(1)
                .takeWhile(line -> !line.endsWith("// The " + name + " ends."))
                .collect(Collectors.joining("\n"))
                .stripIndent();

        assertThat(Files.readAllLines(Path.of("../docs/library.md")))
                .containsSequence(("```java\n" + example + "\n```").lines().toList());
    }
}
