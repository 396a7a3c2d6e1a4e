package hydrosweep.model.internal.optimise.bound;

/** For numbers that are never NaN. Java's own look for that and for −0, which took a fifth of the bound's time. */
final class Extremes {
    private Extremes() {}

    static double max(double one, double other) {
        return one > other ? one : other;
    }

    static double min(double one, double other) {
        return one < other ? one : other;
    }
}
