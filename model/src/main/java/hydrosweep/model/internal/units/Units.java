package hydrosweep.model.internal.units;

/** Every conversion factor of the product. Inside it, volumes are hm³, flows m³/s and lengths m. */
public final class Units {
    /** The energy of 1 hm³ falling 1 m, at 9810 N/m³. */
    public static final double MWH_PER_HM3_M = 9810.0 / 3600;

    public static final double M3_PER_HM3 = 1e6;
    public static final double MM_PER_M = 1000;
    public static final double HOURS_PER_YEAR = 365.25 * 24;
    public static final double M_PER_FT = 0.3048;
    public static final double MM_PER_INCH = 25.4;
    public static final double M3S_PER_CFS = M_PER_FT * M_PER_FT * M_PER_FT;
    public static final double M3S_PER_LITRE_S = 1e-3;
    public static final double KM2_PER_ACRE = 43_560 * M_PER_FT * M_PER_FT / 1e6;
    public static final double HM3_PER_ACRE_FT = KM2_PER_ACRE * M_PER_FT;

    private Units() {}

    public static double volumeHm3(double flowM3s, double seconds) {
        return flowM3s * seconds / M3_PER_HM3;
    }

    public static double flowM3s(double volumeHm3, double seconds) {
        return volumeHm3 * M3_PER_HM3 / seconds;
    }
}
