package hydrosweep.jobs.internal.input.keys;

import hydrosweep.model.internal.units.Units;
import java.util.Arrays;
import java.util.List;

/** What a key measures, with the units that its name may end in. The first is the model's own. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Measure {
    VOLUME(new Unit("hm3", 1), new Unit("af", Units.HM3_PER_ACRE_FT), new Unit("m3", 1 / Units.M3_PER_HM3)),
    LENGTH(new Unit("m", 1), new Unit("ft", Units.M_PER_FT)),
    FLOW(new Unit("m3s", 1), new Unit("cfs", Units.M3S_PER_CFS)),
    AREA(new Unit("km2", 1), new Unit("acres", Units.KM2_PER_ACRE)),
    DEPTH(new Unit("mm", 1), new Unit("in", Units.MM_PER_INCH)),
    POWER(new Unit("mw", 1)),
    ENERGY(new Unit("mwh", 1));

    /** The factor turns a number in this unit into the model's. */
    public record Unit(String suffix, double factor) {
        static final Unit NONE = new Unit("", 1);

        boolean isOf(Measure measure) {
            return measure.units.contains(this);
        }

        public boolean measuresTheSameAs(Unit other) {
            return Arrays.stream(values()).anyMatch(measure -> measure.units.containsAll(List.of(this, other)));
        }

        /** A quantity of the model, in this unit. */
        String show(double metric) {
            return Figures.exact(metric / factor) + " " + label();
        }

        public String label() {
            return suffix.replace("m3s", "m3/s").replace("mw", "MW");
        }
    }

    private final List<Unit> units;

    Measure(Unit... units) {
        this.units = List.of(units);
    }

    List<Unit> units() {
        return units;
    }

    public Unit metric() {
        return units.get(0);
    }

    /** A key without its unit. */
    public static String stem(String key) {
        return Arrays.stream(values())
                .flatMap(measure -> measure.units.stream())
                .filter(unit -> key.endsWith("_" + unit.suffix()))
                .map(unit -> key.substring(0, key.lastIndexOf('_')))
                .findFirst()
                .orElse(key);
    }
}
