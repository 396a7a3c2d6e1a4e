package hydrosweep.jobs.internal.schema;

import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.model.internal.operate.policy.Policy;
import hydrosweep.model.internal.study.Policies;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Objective;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables of a run that has policies: their numbers, their training, and the water values that they give. */
public final class PolicyTables {
    public static final RecordTable<TermRow> POLICIES = new RecordTable<>("policies", TermRow.class);
    public static final RecordTable<TrainingRow> TRAINING = new RecordTable<>("policy_training", TrainingRow.class);
    public static final RecordTable<WaterValueRow> WATER_VALUES =
            new RecordTable<>("water_values", WaterValueRow.class);

    private PolicyTables() {}

    /** A {@link Policy.Term}. */
    public record TermRow(
            @Published("scenario") String scenario,
            @Published("mode") Mode mode,
            @Published("river") String river,
            @Published("kind") String kind,
            @Published("month") @Nullable Period month,
            @Published("wetness") @Nullable Integer wetness,
            @Published("reservoir") @Nullable String reservoir,
            @Published("other_reservoir") @Nullable String otherReservoir,
            @Published("value") double value) {

        static TermRow of(String scenario, Mode mode, Policy.Term term) {
            return new TermRow(
                    scenario,
                    mode,
                    term.river(),
                    term.kind(),
                    term.month() == null ? null : Period.of(term.month()),
                    term.wetness(),
                    term.reservoir(),
                    term.otherReservoir(),
                    term.value());
        }

        Policy.Term term() {
            return new Policy.Term(
                    kind, river, month == null ? null : month.month(), wetness, reservoir, otherReservoir, value);
        }
    }

    /**
     * A {@link Policy.Training}.
     *
     * @param reused whether it took place in an earlier run
     */
    public record TrainingRow(
            @Published("scenario") String scenario,
            @Published("mode") Mode mode,
            @Published("objective") Objective objective,
            @Published("caution") double caution,
            @Published("training_year") @Nullable Integer year,
            @Published("rounds") int rounds,
            @Published("last_change") double lastChange,
            @Published("settled") boolean settled,
            @Published("solves") long solves,
            @Published("failed_solves") long failedSolves,
            @Published("reused") boolean reused) {

        public static TrainingRow of(Scenario scenario, Mode mode, Policy.Training training) {
            return new TrainingRow(
                    scenario.name(),
                    mode,
                    training.objective(),
                    training.caution(),
                    training.year(),
                    training.rounds(),
                    training.lastChange(),
                    training.settled(),
                    training.solves(),
                    training.failedSolves(),
                    Traits.reusesPolicy(scenario));
        }

        Policy.Training training() {
            return new Policy.Training(objective, caution, year, rounds, lastChange, settled, solves, failedSolves);
        }
    }

    /** A {@link Policy.WaterValue}. */
    public record WaterValueRow(
            @Published("scenario") String scenario,
            @Published("mode") Mode mode,
            @Published("reservoir") String reservoir,
            @Published("month") Period month,
            @Published("wetness") int wetness,
            @Published("fullness") double fullness,
            @Published("storage_hm3") double storageHm3,
            @Published("water_value_per_hm3") double perHm3) {}

    /** Writes a policy as one file of {@link #POLICIES} and one of {@link #TRAINING}. */
    public static void write(Scenario scenario, Mode mode, Policy policy, TableSink sink) throws IOException {
        try (TableWriter table = sink.create(POLICIES.table())) {
            for (Policy.Term term : policy.terms()) {
                POLICIES.write(TermRow.of(scenario.name(), mode, term), table);
            }
        }
        try (TableWriter table = sink.create(TRAINING.table())) {
            TRAINING.write(TrainingRow.of(scenario, mode, policy.training()), table);
        }
    }

    /** Reads what {@link #write} wrote, given the file of each table by its name. */
    public static Policy read(Function<String, Location> fileOf) throws IOException {
        return new Policy(
                rows(POLICIES, fileOf).stream().map(TermRow::term).toList(),
                rows(TRAINING, fileOf).get(0).training());
    }

    private static <R extends Record> List<R> rows(RecordTable<R> table, Function<String, Location> fileOf)
            throws IOException {
        return table.read(List.of(fileOf.apply(table.table().name())), row -> true);
    }

    /** Adds a policy's rows to {@link #WATER_VALUES}. */
    public static void writeWaterValues(Scenario scenario, Mode mode, Policy policy, TableWriter table)
            throws IOException {
        for (Policy.WaterValue value : Policies.waterValues(policy, scenario, mode)) {
            WATER_VALUES.write(
                    new WaterValueRow(
                            scenario.name(),
                            mode,
                            value.reservoir(),
                            Period.of(value.month()),
                            value.wetness(),
                            value.fullness(),
                            value.storageHm3(),
                            value.perHm3()),
                    table);
        }
    }
}
