package hydrosweep.jobs.internal.cli;

import hydrosweep.jobs.internal.input.checks.MeanFlows;
import hydrosweep.jobs.internal.report.diagram.RiverMap;
import hydrosweep.jobs.internal.report.diagram.RiverMap.Part;
import hydrosweep.jobs.internal.report.diagram.RiverSvg;
import hydrosweep.jobs.internal.summary.Wording;
import hydrosweep.model.cascade.Cascade;
import hydrosweep.model.cascade.Reservoir;
import hydrosweep.model.cascade.Seasonal;
import hydrosweep.model.internal.study.Scenario;

/** A scenario's river before any year is solved: with natural flows at its points, and the limits of its ways. */
final class StudyDiagram {
    private StudyDiagram() {}

    static String svg(Scenario scenario) {
        MeanFlows flows = new MeanFlows(scenario);
        return RiverSvg.of(
                RiverMap.of(scenario.cascade()),
                "Scenario " + scenario.name() + ". Natural flows are means of the record.",
                part -> detail(part, scenario.cascade(), flows));
    }

    private static String detail(Part part, Cascade cascade, MeanFlows flows) {
        return switch (part.kind()) {
            case STORAGE -> "Storage dam" + natural(part, flows);
            case RUN_OF_RIVER -> "Run of river" + natural(part, flows);
            case JUNCTION -> "Junction" + natural(part, flows);
            case TURBINES -> most(((Reservoir) cascade.point(part.id())).turbineMaxM3s());
            case RETURN -> Wording.percent(cascade.point(part.id()).returnShare()) + " of the withdrawal";
            case LINK, PUMP ->
                most(cascade.links().stream()
                        .filter(link -> link.id().equals(part.id()))
                        .findFirst()
                        .orElseThrow()
                        .maxM3s());
        };
    }

    private static String natural(Part point, MeanFlows flows) {
        return ", natural flow " + Wording.number(flows.totalM3s(point.id())) + " m³/s";
    }

    private static String most(Seasonal m3s) {
        return Double.isFinite(m3s.max()) ? "Up to " + Wording.number(m3s.max()) + " m³/s" : "No limit";
    }
}
