package hydrosweep.model.cascade;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A tunnel, canal or pump from a reservoir or a junction. Its flow is chosen between its limits. */
public final class Link implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String id;
    private final String from;
    private final @Nullable String to;
    private final Seasonal minM3s;
    private final Seasonal maxM3s;
    private final double travelTimeH;
    private final @Nullable Double pumpEfficiency;
    private final @Nullable Double liftM;
    private final @Nullable Prices pricePerMwh;

    private Link(Builder given) {
        id = given.id;
        from = given.from;
        to = given.to;
        minM3s = given.minM3s;
        maxM3s = given.maxM3s;
        travelTimeH = given.travelTimeH;
        pumpEfficiency = given.pumpEfficiency;
        liftM = given.liftM;
        pricePerMwh = given.pricePerMwh;
    }

    public static Builder builder(String id, String from, Seasonal maxM3s) {
        return new Builder(id, from, maxM3s);
    }

    public String id() {
        return id;
    }

    public String from() {
        return from;
    }

    /** Null if the water leaves the river. */
    public @Nullable String to() {
        return to;
    }

    /** The flow that is owed. Default 0. */
    public Seasonal minM3s() {
        return minM3s;
    }

    public Seasonal maxM3s() {
        return maxM3s;
    }

    /** Default 0. */
    public double travelTimeH() {
        return travelTimeH;
    }

    public boolean isPump() {
        return pumpEfficiency != null;
    }

    /** A pump uses 2.725 · volume · lift / this. Empty where the water flows by gravity. */
    public OptionalDouble pumpEfficiency() {
        return pumpEfficiency == null ? OptionalDouble.empty() : OptionalDouble.of(pumpEfficiency);
    }

    /** A pump's lift. Empty where it is the level at {@link #to} less that at {@link #from}, two reservoirs. */
    public OptionalDouble liftM() {
        return liftM == null ? OptionalDouble.empty() : OptionalDouble.of(liftM);
    }

    /** What a pump pays; null where the cascade's prices apply. */
    public @Nullable Prices pricePerMwh() {
        return pricePerMwh;
    }

    /** Collects the values of a link, where each is described. */
    public static final class Builder {
        private final String id;
        private final String from;
        private final Seasonal maxM3s;
        private @Nullable String to;
        private Seasonal minM3s = Seasonal.constant(0);
        private double travelTimeH;
        private @Nullable Double pumpEfficiency;
        private @Nullable Double liftM;
        private @Nullable Prices pricePerMwh;

        private Builder(String id, String from, Seasonal maxM3s) {
            this.id = id;
            this.from = from;
            this.maxM3s = maxM3s;
        }

        public Builder to(@Nullable String value) {
            to = value;
            return this;
        }

        public Builder minM3s(Seasonal value) {
            minM3s = value;
            return this;
        }

        public Builder travelTimeH(double value) {
            travelTimeH = value;
            return this;
        }

        public Builder pumpEfficiency(double value) {
            pumpEfficiency = value;
            return this;
        }

        public Builder liftM(double value) {
            liftM = value;
            return this;
        }

        public Builder pricePerMwh(@Nullable Prices value) {
            pricePerMwh = value;
            return this;
        }

        public Link build() {
            return new Link(this);
        }
    }
}
