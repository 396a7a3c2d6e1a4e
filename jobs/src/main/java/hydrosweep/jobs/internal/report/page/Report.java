package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Summary;
import hydrosweep.jobs.internal.summary.SummaryText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code report.html}: one file that needs no network. */
public final class Report {
    private static final int MOST_BYTES = 4_900_000;
    private static final double SHRINK = 0.75;
    private static final double LEAST_SHARE = 0.01;

    private static final String RESOURCES = "/hydrosweep/report/";
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    /** They share one scope, and each uses only those before it. */
    private static final List<String> SCRIPTS = List.of(
            "format",
            "data",
            "address",
            "dom",
            "charts",
            "series",
            "ranking",
            "findings",
            "answer",
            "outlook",
            "firm",
            "economics",
            "projection",
            "annual",
            "misses",
            "months",
            "operation",
            "scenarios",
            "grid",
            "network",
            "coordination",
            "steps",
            "year",
            "checks",
            "meter",
            "study",
            "main");

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Report() {}

    /** The page in UTF-8. */
    public static byte[] of(RunFolder run, Summary summary, Focus focus) throws IOException {
        StringBuilder script = new StringBuilder();
        for (String name : SCRIPTS) {
            script.append(resource(RESOURCES + name + ".js")).append('\n');
        }
        Map<String, String> parts = new HashMap<>(Map.of(
                "title", escaped(summary.name()),
                "summary", escaped(SummaryText.of(summary, true)),
                "style", resource(RESOURCES + "report.css"),
                "echarts", resource(ECHARTS),
                "script", script.toString()));
        String template = resource(RESOURCES + "report.html");
        // The usual limits fit the usual study at once. Long records and long names may take another round.
        for (double share = 1; ; share *= SHRINK) {
            parts.put("data", PageData.of(run, summary, focus, share));
            byte[] page = filled(template, parts);
            if (page.length <= MOST_BYTES || share < LEAST_SHARE) {
                return page;
            }
        }
    }

    /** In one pass, so that a name that looks like a slot stays a name. */
    private static byte[] filled(String template, Map<String, String> parts) {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        Matcher slot = SLOT.matcher(template);
        int done = 0;
        while (slot.find()) {
            page.writeBytes(template.substring(done, slot.start()).getBytes(StandardCharsets.UTF_8));
            page.writeBytes(Objects.requireNonNull(parts.get(slot.group(1))).getBytes(StandardCharsets.UTF_8));
            done = slot.end();
        }
        page.writeBytes(template.substring(done).getBytes(StandardCharsets.UTF_8));
        return page.toByteArray();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Report.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
