package hydrosweep.jobs.internal.input.keys;

import static hydrosweep.jobs.internal.input.keys.Key.key;

import hydrosweep.jobs.internal.input.files.CurveFiles.Point;
import hydrosweep.jobs.internal.input.keys.Measure.Unit;
import hydrosweep.jobs.internal.input.yaml.Value;
import hydrosweep.jobs.internal.input.yaml.YamlNode;
import hydrosweep.jobs.internal.io.Location;
import hydrosweep.jobs.internal.tabular.grid.TableFile;
import hydrosweep.jobs.internal.tabular.text.InflowUnit;
import hydrosweep.model.cascade.Curve;
import hydrosweep.model.internal.ranges.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.jspecify.annotations.Nullable;

/** Reads one curve into the model's units. */
public final class CurveReader {
    private static final int HIGHEST_DEGREE = 10;
    private static final int MOST_POINTS = 100_000;
    private static final JsonSchema NUMBER = ValueKinds.number(Range.ANY).schema();
    private static final JsonSchema PAIR =
            JsonSchema.listOf(NUMBER).with("minItems", 2).with("maxItems", 2);

    private static final KeySet KEYS = new KeySet("curve");
    private static final Key<Value> POLYNOMIAL = KEYS.add(key(
            "polynomial", ValueKinds.unread(JsonSchema.oneOrListOf(NUMBER)), "The coefficients, the constant first"));
    private static final Key<Value> TABLE = KEYS.add(key(
            "table", ValueKinds.unread(JsonSchema.listOf(PAIR)), "The points, as [[x, y], ...]. Storage or flow is x"));
    private static final Key<Location> FILE = KEYS.add(key("file", ValueKinds.FILE, "A file of the points"));
    private static final Key<Integer> FIT = KEYS.add(key(
            "fit", ValueKinds.whole(1, HIGHEST_DEGREE), "The degree of a least-squares polynomial through the points"));
    private static final Key<Value> X_UNIT = KEYS.add(key(
                    "x_unit",
                    ValueKinds.unread(JsonSchema.suggesting(List.of("hm3", "af", "m3", "m3/s", "cfs", "m", "ft"))),
                    "The unit of x. A curve in feet or acres must give it")
            .otherwise("hm3, m3/s or m"));
    private static final Key<Value> OF = KEYS.add(key(
            "of",
            ValueKinds.unread(JsonSchema.words(List.of("head", "flow", "storage"))),
            "What x is where a key takes several: net head, turbine flow, or storage"));

    static {
        KEYS.addAll(LayoutKeys.KEYS);
    }

    private static final Key<String> X_COLUMN = KEYS.add(
            key("x_column", ValueKinds.TEXT, "The file's column of x values").otherwise("the first of two"));
    private static final Key<String> Y_COLUMN = KEYS.add(
            key("y_column", ValueKinds.TEXT, "The file's column of y values").otherwise("the second of two"));

    private final Given given;
    private final Value whole;
    private final Unit yUnit;
    private final List<Measure> xMeasures;
    private final int errorsBefore;
    private Measure xMeasure;

    /** A plant's number, or the curve that stands in its place, with what its x measures. */
    public record PlantValue<T>(@Nullable T plain, @Nullable Curve curve, Measure x) {
        /** Null unless there is a curve whose x is of this measure. */
        public @Nullable Curve curveOf(Measure measure) {
            return x == measure ? curve : null;
        }
    }

    private CurveReader(Given given, List<Measure> xMeasures) {
        this.given = given;
        this.whole = given.value();
        this.yUnit = given.unit();
        this.xMeasures = xMeasures;
        this.xMeasure = xMeasures.get(0);
        this.errorsBefore = whole.problems().errorCount();
    }

    /** A constant, a polynomial or a table, whose x is of this measure; null if faulty. */
    public static ValueKind<Curve> curveOf(Measure x) {
        return ValueKind.of(
                JsonSchema.anyOf(NUMBER, KEYS.schema()), given -> new CurveReader(given, List.of(x)).read(false));
    }

    /** A plain value, or a curve of the head ({@code LENGTH}), the turbine flow or the storage. */
    public static <T> ValueKind<PlantValue<T>> orCurveOf(ValueKind<T> plain, boolean plainMayBeMap, Measure... x) {
        return ValueKind.of(JsonSchema.anyOf(plain.schema(), KEYS.schema()), given -> {
            boolean curve = plainMayBeMap
                    ? Stream.of(OF, TABLE, POLYNOMIAL, X_COLUMN).map(Key::name).anyMatch(given::has)
                    : given.isMap();
            if (!curve) {
                return new PlantValue<>(plain.read(given), null, x[0]);
            }
            CurveReader reader = new CurveReader(given, List.of(x));
            Curve read = reader.read(true);
            return new PlantValue<>(null, read, reader.xMeasure);
        });
    }

    /** Only a curve of flow may leave that unsaid. */
    private void chooseX(Settings keys) {
        Map<String, Measure> byWord = new LinkedHashMap<>();
        xMeasures.forEach(measure -> byWord.put(
                measure == Measure.LENGTH ? "head" : measure == Measure.VOLUME ? "storage" : "flow", measure));
        if (!xMeasures.equals(List.of(Measure.FLOW))) {
            keys.require(OF, "what its x values are: " + String.join(" or ", byWord.keySet()));
        }
        Value of = keys.find(OF);
        xMeasure = of == null ? xMeasure : of.choice(byWord);
    }

    private @Nullable Curve read(boolean ofPlant) {
        if (whole.node() instanceof YamlNode.Sequence) {
            whole.error("is a list; write {table: [[x, y], ...]} or {polynomial: [c0, c1, ...]}");
            return null;
        }
        if (ValueKinds.refusedAsBareName(whole)) {
            return null;
        }
        if (!given.isMap()) {
            double constant = whole.number(Range.ANY);
            return faulty() ? null : Curve.constant(constant * yUnit.factor());
        }
        Settings keys = given.open(KEYS);
        if (ofPlant) {
            chooseX(keys);
        } else {
            keys.exclude(List.of(OF));
        }
        Value polynomial = keys.find(POLYNOMIAL);
        Value table = keys.find(TABLE);
        Unit xUnit = xUnit(keys);
        boolean inFile = table == null && keys.has(FILE);
        List<Point> points = table != null ? points(table) : inFile ? points(keys, xUnit) : null;
        if (!inFile) {
            keys.exclude(LayoutKeys.KEYS.keys());
            keys.exclude(List.of(X_COLUMN, Y_COLUMN));
        }
        if (polynomial != null) {
            keys.exclude(List.of(FIT));
        }
        keys.finish();
        long forms = Stream.of(POLYNOMIAL, TABLE, FILE).filter(keys::has).count();
        if (forms > 1 || (forms == 0 && !faulty())) {
            whole.error("needs exactly one of table, file and polynomial");
        }
        if (polynomial != null) {
            return polynomial(polynomial, xUnit);
        }
        int degree = Objects.requireNonNullElse(keys.find(FIT), 0);
        return points == null || faulty() ? null : through(points, degree, xUnit);
    }

    private boolean faulty() {
        return whole.problems().errorCount() > errorsBefore;
    }

    private Unit xUnit(Settings keys) {
        String choices = xMeasure.units().stream().map(Unit::label).collect(Collectors.joining(" or "));
        if (yUnit.factor() != 1) {
            keys.require(X_UNIT, "the unit of its x values: " + choices);
        }
        Value named = keys.find(X_UNIT);
        if (named == null) {
            return xMeasure.metric();
        }
        InflowUnit spelt = InflowUnit.parse(named.node().text());
        for (Unit unit : xMeasure.units()) {
            if (spelt == null
                    ? named.node().text().equalsIgnoreCase(unit.label())
                    : spelt.equals(InflowUnit.parse(unit.label()))) {
                named.understoodAs(unit.label());
                return unit;
            }
        }
        if (spelt != null && !spelt.isDepth() && xMeasure == (spelt.isRate() ? Measure.FLOW : Measure.VOLUME)) {
            named.understoodAs(spelt.label());
            return new Unit(spelt.label(), spelt.factor());
        }
        named.refuse(choices);
        return xMeasure.metric();
    }

    private @Nullable Curve polynomial(Value list, Unit xUnit) {
        List<Value> terms = list.items();
        if (terms.isEmpty() || terms.size() > HIGHEST_DEGREE + 1) {
            list.refuse("1 to " + (HIGHEST_DEGREE + 1) + " coefficients, the constant first");
            return null;
        }
        double[] coefficients = new double[terms.size()];
        for (int power = 0; power < coefficients.length; power++) {
            coefficients[power] =
                    terms.get(power).number(Range.ANY) * yUnit.factor() / StrictMath.pow(xUnit.factor(), power);
        }
        return faulty() ? null : Curve.polynomial(coefficients);
    }

    private List<Point> points(Value table) {
        List<Point> points = new ArrayList<>();
        if (!(table.node() instanceof YamlNode.Sequence)) {
            table.refuse("a list of pairs, [[x, y], ...]. For a table in a file, write file in place of table");
            return points;
        }
        for (Value row : table.items()) {
            List<Value> pair = row.items();
            if (pair.size() == 2) {
                double x = pair.get(0).number(Range.ANY);
                points.add(new Point(
                        x, pair.get(1).number(Range.ANY), row.node().place().line()));
            } else {
                row.refuse("a pair [x, y], with decimal points and no thousands separators");
            }
        }
        points.sort(Comparator.comparingDouble(Point::x));
        return points;
    }

    private @Nullable List<Point> points(Settings keys, Unit xUnit) {
        TableFile file = LayoutKeys.table(keys, FILE);
        if (keys.has(X_COLUMN) != keys.has(Y_COLUMN)) {
            keys.require(X_COLUMN, "the column of its x values");
            keys.require(Y_COLUMN, "the column of its y values");
            return null;
        }
        return file == null
                ? null
                : keys.files()
                        .curves()
                        .read(
                                file,
                                keys.find(X_COLUMN),
                                keys.find(Y_COLUMN),
                                xUnit.suffix(),
                                yUnit.suffix(),
                                keys.problems());
    }

    /** A degree of 0 asks for interpolation. */
    private @Nullable Curve through(List<Point> points, int degree, Unit xUnit) {
        int fewest = Math.max(2, degree + 1);
        if (points.size() < fewest || points.size() > MOST_POINTS) {
            whole.error("has " + points.size() + " points; "
                    + (degree > 0 ? "a fit of degree " + degree : "a table") + " takes " + fewest + " to "
                    + MOST_POINTS);
            return null;
        }
        double[] x = points.stream().mapToDouble(p -> p.x() * xUnit.factor()).toArray();
        double[] y = points.stream().mapToDouble(p -> p.y() * yUnit.factor()).toArray();
        for (int i = 1; i < x.length; i++) {
            if (x[i] - x[i - 1] <= 1e-12 * Math.max(1, Math.abs(x[i]))) {
                whole.error("has two points at " + xUnit.show(x[i]) + "; keep one");
                return null;
            }
        }
        try {
            return degree > 0 ? Curve.fitted(x, y, degree) : Curve.interpolated(x, y);
        } catch (SingularMatrixException e) {
            whole.error("has points too close together for a fit of degree " + degree + "; lower fit");
            return null;
        }
    }
}
