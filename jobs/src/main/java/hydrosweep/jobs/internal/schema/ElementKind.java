package hydrosweep.jobs.internal.schema;

import hydrosweep.jobs.internal.schema.MetricSource.Grain;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Group;
import hydrosweep.model.cascade.Junction;
import hydrosweep.model.cascade.Link;
import hydrosweep.model.cascade.Reservoir;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a figure is about, in the order in which figures are listed. */
public enum ElementKind {
    CASCADE(Grain.YEARS, Aggregation.OF_CASCADE),
    RESERVOIR(Grain.RESERVOIR_YEARS, Aggregation.OF_RESERVOIRS),
    GROUP(Grain.GROUP_YEARS, Aggregation.OF_GROUPS),
    JUNCTION(Grain.JUNCTION_YEARS, Aggregation.OF_JUNCTIONS),
    LINK(Grain.LINK_YEARS, Aggregation.OF_LINKS);

    final Grain grain;
    private final Aggregation yearly;

    ElementKind(Grain grain, Aggregation yearly) {
        this.grain = grain;
        this.yearly = yearly;
    }

    /** A stored row's kind. Older runs store none, and have only the cascade and its reservoirs. */
    static ElementKind ofRow(@Nullable ElementKind stored, @Nullable String id) {
        return stored != null ? stored : id == null ? CASCADE : RESERVOIR;
    }

    /** What the metrics with yearly statistics at this kind have. */
    public Aggregation yearly() {
        return yearly;
    }

    public boolean hasPlants() {
        return this != JUNCTION && this != LINK;
    }

    /** By index. The whole cascade has no id. */
    public List<String> ids(Cascade cascade) {
        return switch (this) {
            case CASCADE -> List.of();
            case RESERVOIR -> cascade.reservoirs().stream().map(Reservoir::id).toList();
            case GROUP -> cascade.groups().stream().map(Group::id).toList();
            case JUNCTION -> cascade.junctions().stream().map(Junction::id).toList();
            case LINK -> cascade.links().stream().map(Link::id).toList();
        };
    }
}
