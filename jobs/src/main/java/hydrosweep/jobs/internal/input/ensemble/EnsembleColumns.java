package hydrosweep.jobs.internal.input.ensemble;

import hydrosweep.jobs.internal.input.ensemble.EnsembleRows.NotPlain;
import hydrosweep.jobs.internal.input.inflow.InflowRequest;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.grid.GapCodes;
import hydrosweep.jobs.internal.tabular.series.QuantityCheck;
import hydrosweep.jobs.internal.tabular.series.UnitCheck;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.jobs.internal.tabular.text.Names;
import hydrosweep.jobs.internal.tabular.text.Words;
import hydrosweep.model.cascade.Steps;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * How the columns of an ensemble make each reservoir's local inflow.
 *
 * @param columns the places of those that are read
 * @param weights by reservoir, then by column read
 * @param generated whether these are the columns that the generate command writes: local inflow in hm³
 */
@SuppressWarnings("ArrayRecordComponent")
record EnsembleColumns(
        List<String> headings,
        int[] columns,
        double[][] weights,
        InflowUnit unit,
        boolean total,
        int[] downstream,
        boolean generated)
        implements Serializable {

    /** The place of the first heading that is one of these words, or −1. */
    static int find(List<String> headings, String... words) {
        List<String> keys = headings.stream().map(Words::key).toList();
        return Arrays.stream(words)
                .mapToInt(keys::indexOf)
                .filter(place -> place >= 0)
                .findFirst()
                .orElse(-1);
    }

    static EnsembleColumns of(Location file, List<String> headings, InflowRequest request, EnsembleTimeline timeline) {
        List<InflowRequest.InflowSite> sites = request.sites();
        List<String> ids = sites.stream().map(InflowRequest.InflowSite::id).toList();
        boolean generated = timeline.isNumbered()
                && headings.containsAll(ids.stream().map(EnsembleFiles::heading).toList());
        InflowUnit unit = generated ? InflowUnit.HM3 : unitOf(file, request);
        List<Integer> columns = new ArrayList<>();
        double[][] weights = new double[sites.size()][headings.size()];
        for (int site = 0; site < sites.size(); site++) {
            Map<String, Double> named = generated
                    ? Map.of(EnsembleFiles.heading(ids.get(site)), 1.0)
                    : sites.get(site).weights();
            for (Map.Entry<String, Double> term : named.entrySet()) {
                int column = match(headings, term.getKey());
                if (!generated) {
                    checkHeading(file, headings.get(column), ids.get(site), unit, timeline);
                }
                if (!columns.contains(column)) {
                    columns.add(column);
                }
                weights[site][columns.indexOf(column)] += term.getValue();
            }
        }
        return new EnsembleColumns(
                headings,
                columns.stream().mapToInt(column -> column).toArray(),
                weights,
                unit,
                !generated && request.kind() == InflowRequest.FlowKind.TOTAL,
                sites.stream()
                        .mapToInt(site -> site.downstream() == null ? -1 : ids.indexOf(site.downstream()))
                        .toArray(),
                generated);
    }

    /** The one unit of a file that {@code generate} did not write. */
    static InflowUnit unitOf(Location file, InflowRequest request) {
        if (request.sites().stream()
                        .map(InflowRequest.InflowSite::unit)
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(file, 0, "needs ensemble.unit, because the record's files have different units");
        }
        for (InflowRequest.InflowSite site : request.sites()) {
            if (site.lacksCatchment()) {
                throw new InputException(
                        file, 0, "is in " + site.unit() + ", so " + site.id() + " needs catchment_km2");
            }
        }
        return request.sites().get(0).unit();
    }

    private static int match(List<String> headings, String name) {
        List<String> hits = Names.matches(name, headings);
        if (hits.size() != 1) {
            throw new NotPlain("it has " + (hits.isEmpty() ? "no column " : "several columns ") + Words.quote(name)
                    + " among " + Words.quoteAll(headings));
        }
        return headings.indexOf(hits.get(0));
    }

    private static void checkHeading(
            Location file, String heading, String site, InflowUnit unit, EnsembleTimeline timeline) {
        // A unit that is part of a reservoir's name is no claim about the column.
        String fault = Words.key(heading).equals(Words.key(site))
                ? null
                : UnitCheck.fault(heading, "ensemble.unit", unit, timeline.step());
        if (fault != null) {
            throw new InputException(file, 0, fault);
        }
        if (QuantityCheck.isOtherQuantity(heading, site)) {
            throw new NotPlain(Words.quote(heading) + " seems to head no flows");
        }
    }

    /** A cell of the present row, by its place among the columns that are read. */
    double value(EnsembleRows row, int place) {
        double value = row.number(columns[place]);
        if (!Double.isFinite(value) || (!generated && GapCodes.isCode(value))) {
            throw row.fault("the column " + Words.quote(headings.get(columns[place])) + " holds "
                    + Words.quote(row.text(columns[place])) + ", which is no flow; an ensemble may have no gaps");
        }
        return value;
    }

    /** A year's local inflows, from its rows of values, which begin at {@code values[from]}. */
    double[][] localHm3(double[] values, int from, Steps steps) {
        double[][] localHm3 = new double[weights.length][steps.count()];
        for (int site = 0; site < weights.length; site++) {
            for (int place = 0; place < columns.length; place++) {
                for (int step = 0; weights[site][place] != 0 && step < steps.count(); step++) {
                    double value = values[from + step * columns.length + place];
                    localHm3[site][step] += unit.volumeHm3(weights[site][place] * value, steps.seconds(step));
                }
            }
        }
        // From the mouth up, so that what is taken off is still a total.
        for (int site = weights.length - 1; total && site >= 0; site--) {
            for (int step = 0; downstream[site] >= 0 && step < steps.count(); step++) {
                localHm3[downstream[site]][step] -= localHm3[site][step];
            }
        }
        return localHm3;
    }
}
