package hydrosweep.jobs.internal.input;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.InputProblem;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.internal.study.Scenario;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;

/** Two dams and twelve years of flows in a folder, for tests to change and read. */
final class SmallStudy {
    static final String TEXT = """
            name: Two dams
            reservoirs:
              - id: upper
                downstream: lower
                storage_min_hm3: 100
                storage_max_hm3: 500
                level_m: {table: [[100, 210], [300, 230], [500, 240]]}
                tailwater_m: 140
                turbine_max_m3s: 64.9
              - id: lower
                storage_min_hm3: 20
                storage_max_hm3: 60
                level_m: {polynomial: [130, 0.1]}
                tailwater_m: 100
                turbine_max_m3s: 80
            inflows:
              file: inflows.csv
              unit: m3/s
            calendar: {year_starts: jan}
            """;

    /** The same with a junction between the dams, and one of each other part. */
    static final String NETWORK = TEXT.replace("downstream: lower", "downstream: gorge") + """
            junctions:
              - {id: gorge, downstream: lower, min_release_m3s: 2}
            links:
              - {id: canal, from: gorge, max_m3s: 6}
              - {id: pump, from: lower, to: upper, max_m3s: 20, pump_efficiency: 0.87}
            groups:
              - {id: both, reservoirs: [upper, lower], max_mw: 70}
            blocks: [{id: peak, share: 0.25}, {id: night}]
            year_types: {at: gorge, months: [jan], below_hm3: {dry: 92, wet: .inf}}
            """;

    private final Path folder;

    SmallStudy(Path folder) {
        this.folder = folder;
        write("inflows.csv", flows());
    }

    /** The upper dam's flow is 30 m³/s plus the month's number and the years since 2001; the lower's is 5. */
    static String flows() {
        StringBuilder flows = new StringBuilder("month,upper,lower\n");
        for (YearMonth month = YearMonth.of(2001, 1); month.getYear() <= 2012; month = month.plusMonths(1)) {
            flows.append(month + "," + (30 + month.getMonthValue() + month.getYear() - 2001) + ",5\n");
        }
        return flows.toString();
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    LoadedStudy read(String text, String... sets) {
        return StudyReader.read(Location.of(write("study.yaml", text)), List.of(sets));
    }

    Scenario base(String... sets) {
        return read(TEXT, sets).study().base();
    }

    Scenario network(String... sets) {
        return read(NETWORK, sets).study().base();
    }

    static Reservoir upper(Scenario scenario) {
        Cascade cascade = scenario.cascade();
        return cascade.reservoir(cascade.indexOf("upper"));
    }

    /** Empty if the study is accepted. Files are named without their folder. */
    List<String> errors(String text, String... sets) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> read(text, sets));
        return refusal == null
                ? List.of()
                : withoutFolder(
                        refusal.problems().stream().map(InputProblem::toString).toList());
    }

    List<String> warnings(String text, String... sets) {
        return withoutFolder(read(text, sets).warnings());
    }

    private List<String> withoutFolder(List<String> messages) {
        return messages.stream()
                .map(message -> message.replace(folder + File.separator, ""))
                .toList();
    }
}
