package hydrosweep.model.internal.study;

import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Prices;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.ranges.ReservoirQuantity;
import hydrosweep.model.schedule.Options;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every value of a cascade and its operation that may vary. */
public final class Values {
    private Values() {}

    public static Stream<Seasonal> of(Cascade cascade, Operation operation) {
        return Stream.concat(operation.rules().values(), of(cascade, operation.options()));
    }

    /** Those that limits and prices are made of. */
    static Stream<Seasonal> of(Cascade cascade, Options options) {
        return Stream.of(
                        cascade.reservoirs().stream().flatMap(Values::of),
                        cascade.junctions().stream()
                                .map(Junction::asEmptyReservoir)
                                .flatMap(Values::of),
                        cascade.links().stream()
                                .flatMap(link ->
                                        Stream.concat(Stream.of(link.minM3s(), link.maxM3s()), of(link.pricePerMwh()))),
                        cascade.groups().stream().flatMap(group -> Stream.of(group.minMw(), group.maxMw())),
                        options.blocks().sharesButLast().stream(),
                        of(options.prices()))
                .flatMap(Function.identity());
    }

    private static Stream<Seasonal> of(Reservoir reservoir) {
        return Stream.of(
                        Arrays.stream(ReservoirQuantity.values()).map(quantity -> quantity.of(reservoir)),
                        Stream.of(reservoir.storageMinHm3(), reservoir.storageMaxHm3(), reservoir.storageLeft()),
                        Stream.ofNullable(reservoir.pondageHm3()),
                        of(reservoir.pricePerMwh()))
                .flatMap(Function.identity());
    }

    private static Stream<Seasonal> of(@Nullable Prices prices) {
        return Stream.ofNullable(prices).map(Prices::perMwh);
    }
}
