package hydrosweep.jobs.internal.schema;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.model.schedule.Flows;

/** A way that water takes from an element: what a row of {@code flows} is about. */
enum FlowPath {
    TURBINE(ElementKind.RESERVOIR),
    SPILL(ElementKind.RESERVOIR),
    RIVER(ElementKind.JUNCTION),
    LINK(ElementKind.LINK);

    final ElementKind kind;
    final String label = Table.label(this);

    FlowPath(ElementKind kind) {
        this.kind = kind;
    }

    double volumeHm3(Flows flows, int index, int step, int block) {
        return switch (this) {
            case TURBINE -> flows.turbineHm3(index, step, block);
            case SPILL -> flows.spillHm3(index, step, block);
            case RIVER -> flows.riverHm3(index, step, block);
            case LINK -> flows.linkHm3(index, step, block);
        };
    }

    /** A plant's net head or a pump's lift; else NaN. */
    double headM(Flows flows, int index, int step, int block) {
        return switch (this) {
            case TURBINE -> flows.headM(index, step, block);
            case LINK -> flows.liftM(index, step);
            case SPILL, RIVER -> Double.NaN;
        };
    }

    /** Negative for a pump. */
    double energyMwh(Flows flows, int index, int step, int block) {
        return switch (this) {
            case TURBINE -> flows.energyMwh(index, step, block);
            case LINK -> 0 - flows.pumpingMwh(index, step, block);
            case SPILL, RIVER -> 0;
        };
    }
}
