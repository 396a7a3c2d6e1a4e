package hydrosweep.jobs.internal.schema;

import static hydrosweep.jobs.internal.parquet.Column.number;
import static hydrosweep.jobs.internal.parquet.Column.text;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.parquet.TableWriter;
import hydrosweep.model.cascade.Blocks;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.study.Scenario;
import hydrosweep.model.internal.study.Study;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The junctions, links, groups and blocks as the solver saw them. A value that changes is given at its highest. */
public final class NetworkTables {
    public static final Table JUNCTIONS = Table.of(
            "junctions",
            text("scenario"),
            text("element"),
            text("name"),
            text("downstream"),
            number("travel_time_h"),
            number("min_release_m3s"),
            number("withdrawal_m3s"),
            text("return_to"),
            number("return_share"));

    public static final Table LINKS = Table.of(
            "links",
            text("scenario"),
            text("element"),
            text("from_element"),
            text("to_element"),
            number("travel_time_h"),
            number("min_m3s"),
            number("max_m3s"),
            number("pump_efficiency"),
            number("lift_m"),
            text("charged_to"));

    /** A row for each reservoir of each group. */
    public static final Table GROUPS = Table.of(
            "groups", text("scenario"), text("element"), text("reservoir"), number("min_mw"), number("max_mw"));

    public static final Table BLOCKS =
            Table.of("blocks", text("scenario"), text("block"), number("share_min"), number("share_max"));

    public static final List<Table> ALL = List.of(JUNCTIONS, LINKS, GROUPS, BLOCKS);

    private interface Rows<T> {
        void write(TableWriter table, Scenario scenario, T item) throws IOException;
    }

    private NetworkTables() {}

    /** Writes only the tables that have rows. */
    public static void write(Study study, TableSink sink) throws IOException {
        write(study, sink, JUNCTIONS, scenario -> scenario.cascade().junctions(), NetworkTables::writeJunction);
        write(study, sink, LINKS, scenario -> scenario.cascade().links(), NetworkTables::writeLink);
        write(study, sink, GROUPS, scenario -> scenario.cascade().groups(), NetworkTables::writeGroup);
        write(
                study,
                sink,
                BLOCKS,
                scenario -> scenario.operation().options().blocks().ids(),
                NetworkTables::writeBlock);
    }

    private static <T> void write(
            Study study, TableSink sink, Table table, Function<Scenario, List<T>> items, Rows<T> rows)
            throws IOException {
        if (study.scenarios().stream().map(items).allMatch(List::isEmpty)) {
            return;
        }
        try (TableWriter writer = sink.create(table)) {
            for (Scenario scenario : study.scenarios()) {
                for (T item : items.apply(scenario)) {
                    rows.write(writer, scenario, item);
                }
            }
        }
    }

    private static void writeJunction(TableWriter table, Scenario scenario, Junction junction) throws IOException {
        table.text(scenario.name())
                .text(junction.id())
                .text(junction.name())
                .text(junction.downstream())
                .number(junction.travelTimeH())
                .number(junction.minReleaseM3s().max())
                .number(junction.withdrawalM3s().max())
                .text(junction.returnTo())
                .number(junction.returnShare())
                .endRow();
    }

    private static void writeLink(TableWriter table, Scenario scenario, Link link) throws IOException {
        Cascade cascade = scenario.cascade();
        table.text(scenario.name())
                .text(link.id())
                .text(link.from())
                .text(link.to())
                .number(link.travelTimeH())
                .number(link.minM3s().max())
                .number(limit(link.maxM3s()))
                .number(link.pumpEfficiency().orElse(Double.NaN))
                .number(link.liftM().orElse(Double.NaN))
                .text(link.isPump() ? cascade.reservoir(cascade.payerOf(link)).id() : null)
                .endRow();
    }

    private static void writeGroup(TableWriter table, Scenario scenario, Group group) throws IOException {
        for (String reservoir : group.reservoirs()) {
            table.text(scenario.name())
                    .text(group.id())
                    .text(reservoir)
                    .number(group.minMw().max())
                    .number(limit(group.maxMw()))
                    .endRow();
        }
    }

    /** The last block takes the rest, and has no share of its own. */
    private static void writeBlock(TableWriter table, Scenario scenario, String id) throws IOException {
        Blocks blocks = scenario.operation().options().blocks();
        Optional<Seasonal> share =
                blocks.sharesButLast().stream().skip(blocks.ids().indexOf(id)).findFirst();
        table.text(scenario.name())
                .text(id)
                .number(share.map(Seasonal::min).orElse(Double.NaN))
                .number(share.map(Seasonal::max).orElse(Double.NaN))
                .endRow();
    }

    /** At its widest; NaN for none. */
    static double limit(Seasonal most) {
        return Double.isFinite(most.max()) ? most.max() : Double.NaN;
    }
}
