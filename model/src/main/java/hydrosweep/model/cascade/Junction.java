package hydrosweep.model.cascade;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A point of the river without storage or plant, where water may enter, leave or be owed. Its flow is not spill. */
public final class Junction implements RiverPoint, Serializable {
    private static final long serialVersionUID = 1L;

    private final Reservoir empty;
    private final boolean hasInflow;

    private Junction(Builder from) {
        empty = from.empty.build();
        hasInflow = from.hasInflow;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A reservoir that does the same: it holds nothing, and its spill is the river. */
    public Reservoir asEmptyReservoir() {
        return empty;
    }

    /** Whether it is one of the {@link Cascade#sites}. Default true. */
    public boolean hasInflow() {
        return hasInflow;
    }

    @Override
    public String id() {
        return empty.id();
    }

    @Override
    public String name() {
        return empty.name();
    }

    @Override
    public @Nullable String downstream() {
        return empty.downstream();
    }

    @Override
    public double travelTimeH() {
        return empty.travelTimeH();
    }

    @Override
    public Seasonal minReleaseM3s() {
        return empty.minReleaseM3s();
    }

    @Override
    public Seasonal withdrawalM3s() {
        return empty.withdrawalM3s();
    }

    @Override
    public @Nullable String returnTo() {
        return empty.returnTo();
    }

    @Override
    public double returnShare() {
        return empty.returnShare();
    }

    @Override
    public boolean orInflow() {
        return empty.orInflow();
    }

    /** Collects the values of a junction, which {@link RiverPoint} describes. */
    public static final class Builder {
        private final ReservoirBuilder empty;
        private boolean hasInflow = true;

        private Builder(String id) {
            Seasonal nothing = Seasonal.constant(0);
            empty = Reservoir.builder(id)
                    .storageMinHm3(nothing)
                    .storageMaxHm3(nothing)
                    .turbineMaxM3s(nothing)
                    .levelM(Curve.constant(0))
                    .tailwaterM(Curve.constant(0));
        }

        public Builder name(String value) {
            empty.name(value);
            return this;
        }

        public Builder downstream(@Nullable String value) {
            empty.downstream(value);
            return this;
        }

        public Builder travelTimeH(double value) {
            empty.travelTimeH(value);
            return this;
        }

        public Builder minReleaseM3s(Seasonal value) {
            empty.minReleaseM3s(value);
            return this;
        }

        public Builder withdrawalM3s(Seasonal value) {
            empty.withdrawalM3s(value);
            return this;
        }

        public Builder returnTo(@Nullable String value) {
            empty.returnTo(value);
            return this;
        }

        public Builder returnShare(double value) {
            empty.returnShare(value);
            return this;
        }

        public Builder orInflow(boolean value) {
            empty.orInflow(value);
            return this;
        }

        public Builder hasInflow(boolean value) {
            hasInflow = value;
            return this;
        }

        public Junction build() {
            return new Junction(this);
        }
    }
}
