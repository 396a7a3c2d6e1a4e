package hydrosweep.jobs.internal.input.ensemble;

import hydrosweep.jobs.internal.input.inflow.InflowRequest;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.io.Problems;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.inflow.InflowRecord;
import hydrosweep.model.internal.inflow.InflowYear;
import hydrosweep.model.internal.inflow.SuppliedEnsemble;
import hydrosweep.model.internal.units.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** An ensemble's mean flows, to hold against the record's: a wrong unit shows in nothing else. */
public final class EnsembleMeans {
    /** Of one that stays in its file. */
    private static final int SAMPLED_REALIZATIONS = 20;

    /** A month's hm³ are 2.6 times its m³/s. No change of climate comes near that, but one forecast year may. */
    private static final double OFF = 2.5;

    private static final double OFF_IN_OUTLOOK = 8;
    private static final double STRAY_REALIZATION = 20;
    private static final double LEAST_SHARE_OF_RIVER = 0.02;

    /** By realization and site, before any scale. */
    private final List<double[]> meansM3s;

    private final boolean sampled;

    private EnsembleMeans(List<double[]> meansM3s, boolean sampled) {
        this.meansM3s = meansM3s;
        this.sampled = sampled;
    }

    static EnsembleMeans of(SuppliedEnsemble ensemble) {
        int count = ensemble instanceof HeldEnsemble
                ? ensemble.realizations()
                : Math.min(SAMPLED_REALIZATIONS, ensemble.realizations());
        return new EnsembleMeans(
                IntStream.rangeClosed(1, count)
                        .mapToObj(number -> meansM3s(ensemble.realization(number), ensemble.appliedScale()))
                        .toList(),
                count < ensemble.realizations());
    }

    private static double[] meansM3s(InflowRecord record, Seasonal appliedScale) {
        double[] volumesHm3 = new double[record.years().get(0).localHm3().length];
        double seconds = 0;
        for (InflowYear year : record.years()) {
            for (int step = 0; step < year.steps().count(); step++) {
                seconds += year.steps().seconds(step);
                for (int site = 0; site < volumesHm3.length; site++) {
                    volumesHm3[site] += year.localHm3()[site][step] / appliedScale.at(year.steps(), step);
                }
            }
        }
        double elapsed = seconds;
        return Arrays.stream(volumesHm3).map(hm3 -> Units.flowM3s(hm3, elapsed)).toArray();
    }

    /** Warns of means that do not fit, and gives a line for the account. */
    public String compare(InflowRecord record, InflowRequest request, Problems problems) {
        Location file = request.sites().get(0).file().location();
        double[] recordM3s = meansM3s(record, Seasonal.constant(1));
        double riverM3s = Arrays.stream(recordM3s).sum();
        double off = request.start() == null ? OFF : OFF_IN_OUTLOOK;
        List<String> misfits = new ArrayList<>();
        for (int site = 0; site < recordM3s.length; site++) {
            int at = site;
            double ownM3s =
                    meansM3s.stream().mapToDouble(means -> means[at]).average().orElseThrow();
            if (isOff(ownM3s, recordM3s[site], off)
                    && Math.abs(ownM3s - recordM3s[site]) > LEAST_SHARE_OF_RIVER * riverM3s) {
                misfits.add(request.sites().get(site).id() + " (" + Words.rounded(ownM3s) + " m3/s against "
                        + Words.rounded(recordM3s[site]) + ")");
            }
        }
        double[] totalsM3s = meansM3s.stream()
                .mapToDouble(means -> Arrays.stream(means).sum())
                .toArray();
        double medianM3s = Arrays.stream(totalsM3s).sorted().toArray()[totalsM3s.length / 2];
        OptionalInt stray = IntStream.range(0, totalsM3s.length)
                .filter(index -> isOff(totalsM3s[index], medianM3s, STRAY_REALIZATION))
                .findFirst();
        if (stray.isPresent()) {
            problems.warning(
                    file,
                    0,
                    "realization " + (stray.getAsInt() + 1) + " has a mean flow of "
                            + Words.rounded(totalsM3s[stray.getAsInt()]) + " m3/s, against a median of "
                            + Words.rounded(medianM3s) + "; check its unit");
        } else if (!misfits.isEmpty()) {
            problems.warning(
                    file,
                    0,
                    "has local inflows far from the record's at " + Words.list(misfits)
                            + "; check ensemble.unit and ensemble.kind");
        }
        return "  mean flow of all sites" + (sampled ? " in the first " + totalsM3s.length + " realizations" : "")
                + ": " + Words.rounded(Arrays.stream(totalsM3s).average().orElseThrow()) + " m3/s, against "
                + Words.rounded(riverM3s) + " in the record";
    }

    private static boolean isOff(double value, double usual, double factor) {
        return usual > 0 && (value > factor * usual || value < usual / factor);
    }
}
