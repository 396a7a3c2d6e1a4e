package hydrosweep.jobs.internal.tabular.text;

import hydrosweep.model.internal.units.Units;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mean rate of flow, or a volume for each step of the file.
 *
 * @param factor turns a number into m³/s or hm³
 * @param isDepth whether that is for each km² of a catchment
 */
public record InflowUnit(String label, boolean isRate, double factor, boolean isDepth) implements Serializable {
    public static final InflowUnit M3S = rate("m3/s", 1);
    public static final InflowUnit CFS = rate("cfs", Units.M3S_PER_CFS);
    public static final InflowUnit LITRES_S = rate("l/s", Units.M3S_PER_LITRE_S);
    static final InflowUnit KCFS = rate("kcfs", 1000 * Units.M3S_PER_CFS);
    static final InflowUnit MEGALITRES_DAY = rate("ML/d", 1000.0 / 86_400);
    public static final InflowUnit M3 = volume("m3", 1 / Units.M3_PER_HM3);
    public static final InflowUnit HM3 = volume("hm3", 1);
    public static final InflowUnit ACRE_FT = volume("acre-ft", Units.HM3_PER_ACRE_FT);
    static final InflowUnit KAF = volume("kaf", 1000 * Units.HM3_PER_ACRE_FT);
    static final InflowUnit MAF = volume("maf", 1e6 * Units.HM3_PER_ACRE_FT);
    static final InflowUnit MEGALITRES = volume("ML", 1e-3);
    static final InflowUnit KM3 = volume("km3", 1000);
    public static final InflowUnit MM = new InflowUnit("mm", false, 1 / Units.MM_PER_M, true);
    private static final InflowUnit MM_DAY = MM.per("day", 86_400);

    /** Those that have a name of their own, which any other spelling of the same size takes. */
    public static final List<InflowUnit> COMMON =
            List.of(M3S, CFS, LITRES_S, KCFS, MEGALITRES_DAY, MM_DAY, M3, HM3, ACRE_FT, KAF, MAF, MEGALITRES, KM3, MM);

    static InflowUnit rate(String label, double m3s) {
        return new InflowUnit(label, true, m3s, false);
    }

    static InflowUnit volume(String label, double hm3) {
        return new InflowUnit(label, false, hm3, false);
    }

    /** The unit in any of its usual spellings, such as m³/s, cms, MCM or 1000 m3/h; null for other text. */
    public static @Nullable InflowUnit parse(String text) {
        return UnitGrammar.whole(Words.fold(text));
    }

    /** One spelling of each common unit, for messages. */
    public static List<String> labels() {
        return COMMON.stream().map(InflowUnit::label).toList();
    }

    /** The volume of a step that lasts so long and has this value; for a depth, that of 1 km². */
    public double volumeHm3(double value, double seconds) {
        return isRate ? Units.volumeHm3(value * factor, seconds) : value * factor;
    }

    /** Whether a number stands for the same water in both, if it covers so long a time. */
    public boolean isSameOver(double seconds, InflowUnit other) {
        return isDepth == other.isDepth && Math.abs(volumeHm3(1, seconds) / other.volumeHm3(1, seconds) - 1) < 1e-9;
    }

    public InflowUnit times(double multiplier) {
        return new InflowUnit(Words.plain(multiplier) + " " + label, isRate, factor * multiplier, isDepth).named();
    }

    InflowUnit per(String time, double seconds) {
        return new InflowUnit(label + "/" + time, true, Units.flowM3s(factor, seconds), isDepth);
    }

    InflowUnit perKm2() {
        return new InflowUnit(label + "/km2", isRate, factor, true);
    }

    /** Under its common name, if it has one. */
    InflowUnit named() {
        return COMMON.stream()
                .filter(common -> common.isRate == isRate && isSameOver(1, common))
                .findFirst()
                .orElse(this);
    }

    @Override
    public String toString() {
        return label;
    }
}
