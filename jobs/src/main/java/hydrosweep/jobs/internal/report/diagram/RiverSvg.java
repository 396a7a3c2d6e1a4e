package hydrosweep.jobs.internal.report.diagram;

import hydrosweep.jobs.internal.parquet.Table;
import hydrosweep.jobs.internal.report.diagram.RiverMap.Kind;
import hydrosweep.jobs.internal.report.diagram.RiverMap.Part;
import hydrosweep.jobs.internal.report.diagram.RiverMap.Point;
import hydrosweep.jobs.internal.report.diagram.RiverMap.Way;
import java.util.Locale;
import java.util.function.Function;

/**
 * Draws a river as SVG. A part's reach and its line of detail carry its kind and id, so that the report can fill in
 * the flows of any series.
 */
public final class RiverSvg {
    /** All in pixels. */
    private static final int ROW = 46;

    private static final int LANE = 20;
    private static final int MARGIN = 16;
    private static final int LEAST_LABEL = 215;
    private static final double BOLD_LETTER = 8.6;
    private static final double SMALL_LETTER = 6.8;

    private static final String WATER = "#3d8fc4";
    private static final String WAY = "#b34d00";
    private static final String PUMPED = "#00795a";
    private static final String INK = "#1b2733";
    private static final String SOFT = "#55626f";

    private final RiverLayout layout;
    private final int top;
    private final StringBuilder svg = new StringBuilder();
    private int width;

    private RiverSvg(RiverMap map, int top) {
        layout = new RiverLayout(map);
        this.top = top;
    }

    /** The heading stands above the river, unless it is empty. */
    public static String of(RiverMap map, String heading, Function<Part, String> detail) {
        RiverSvg drawing = new RiverSvg(map, heading.isEmpty() ? 0 : ROW / 2 + MARGIN / 2);
        drawing.text(MARGIN / 2, MARGIN + 4, "", heading, SMALL_LETTER);
        map.points().forEach(drawing::reach);
        map.ways().forEach(drawing::course);
        for (Part part : drawing.layout.rows) {
            drawing.symbol(part);
            drawing.label(part, detail.apply(part));
        }
        int height = drawing.top + ROW * drawing.layout.rows.size() + MARGIN / 2;
        return String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
                font-family="system-ui, Helvetica, Arial, sans-serif" font-size="12" fill="%3$s">
                <rect width="100%%" height="100%%" fill="#fff"/>
                %4$s</svg>
                """, drawing.width, height, SOFT, drawing.svg);
    }

    private int x(int lane) {
        return MARGIN + LANE * (layout.wayLanes() + lane) + (lane >= 0 && layout.wayLanes() > 0 ? LANE / 2 : 0);
    }

    private int x(Part part) {
        return x(layout.lane(part));
    }

    private int y(Part part) {
        return top + ROW * layout.row(part) + ROW / 2;
    }

    /** Down its own lane, and over to that of the next point just above it. */
    private void reach(Point point) {
        String path = "M" + x(point) + " " + y(point);
        if (point.downstream() == null) {
            path += "v14";
            shape(x(point), y(point), "m-7 14h14l-7 9z", WATER, "none");
        } else {
            Point next = layout.point(point.downstream());
            int join = y(next) - 12;
            path += "V" + (join - 22) + "C" + x(point) + " " + (join - 8) + " " + x(next) + " " + (join - 14) + " "
                    + x(next) + " " + join + "V" + y(next);
        }
        line(path, WATER, "stroke-width=\"3\"" + marks(point));
    }

    private void course(Way way) {
        Point from = layout.point(way.from());
        String path = "M" + x(from) + " " + (y(from) + (y(way) > y(from) ? 6 : -6)) + "H" + x(way) + "V" + y(way);
        if (way.to() == null) {
            shape(x(way), y(way), "m-6 8h12l-6 10z", colour(way), "none");
        } else {
            Point to = layout.point(way.to());
            path += "V" + y(to) + "H" + (x(to) - 18);
            shape(x(to), y(to), "m-20 -5v10l10 -5z", colour(way), "none");
        }
        line(
                path,
                colour(way),
                "stroke-width=\"2\" stroke-dasharray=\"" + (way.kind() == Kind.RETURN ? "2 3" : "7 3") + "\"");
    }

    private void symbol(Part part) {
        String circle = "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0 -10 0";
        switch (part.kind()) {
            case STORAGE -> shape(x(part), y(part), "m0 -11l10 19h-20z", INK, "#fff");
            case RUN_OF_RIVER -> shape(x(part), y(part), "m-9 -6h18v13h-18z", INK, "#fff");
            case JUNCTION -> shape(x(part), y(part), circle, "#fff", INK);
            case PUMP -> shape(x(part), y(part), "m0 -8l8 8l-8 8l-8 -8z", PUMPED, "#fff");
            case LINK, TURBINES, RETURN -> shape(x(part), y(part), circle, "#fff", WAY);
        }
    }

    private void label(Part part, String detail) {
        int left = x(layout.lastLane(part)) + LANE;
        String title = part instanceof Way way ? title(way) : ((Point) part).name();
        String look =
                " font-size=\"13\" font-weight=\"600\" fill=\"" + (part instanceof Way ? colour(part) : INK) + "\"";
        text(left, y(part) - 1, look, title, BOLD_LETTER);
        text(left, y(part) + 14, marks(part), detail, SMALL_LETTER);
        width = Math.max(width, left + LEAST_LABEL);
    }

    private String title(Way way) {
        String kind = Table.label(way.kind());
        String what = switch (way.kind()) {
            case TURBINES -> "Turbines";
            case RETURN -> "Return flow";
            default -> way.id().contains(kind) ? way.id() : way.id() + " (" + kind + ")";
        };
        return what + ": " + layout.point(way.from()).name() + " → "
                + (way.to() == null ? "out" : layout.point(way.to()).name());
    }

    private static String colour(Part way) {
        return way.kind() == Kind.PUMP ? PUMPED : WAY;
    }

    private static String marks(Part part) {
        return " data-kind=\"" + Table.label(part.kind()) + "\" data-id=\"" + escaped(part.id()) + "\"";
    }

    private void line(String path, String colour, String look) {
        svg.append("<path d=\"" + path + "\" fill=\"none\" stroke=\"" + colour + "\" " + look + "/>\n");
    }

    private void shape(int x, int y, String outline, String fill, String stroke) {
        svg.append("<path d=\"M" + x + " " + y + outline + "\" fill=\"" + fill + "\" stroke=\"" + stroke
                + "\" stroke-width=\"1.5\"/>\n");
    }

    private void text(int x, int y, String look, String text, double letterWidth) {
        svg.append("<text x=\"" + x + "\" y=\"" + y + "\"" + look + ">" + escaped(text) + "</text>\n");
        // Chinese, Japanese and Korean letters are about twice as wide.
        int letters = text.chars().map(letter -> letter < 0x2E80 ? 1 : 2).sum();
        width = Math.max(width, x + (int) (letterWidth * letters) + MARGIN / 2);
    }

    /** XML has no way to write control characters. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
