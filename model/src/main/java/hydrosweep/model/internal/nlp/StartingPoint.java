package hydrosweep.model.internal.nlp;

/**
 * Moves a program's guess inside its bounds, and puts the multipliers on the central path.
 *
 * <p>That path is weighted. If each bound's barrier followed its own size and worth, the large quantities would keep
 * driving the small ones onto their bounds, and the steps would stay short. If all had the same, the small ones would
 * hardly move until the end. So each has the geometric mean of its own and the average.
 */
final class StartingPoint {
    /** With penalties, the first barrier is at least this share of their mean, and the margin at least that. */
    private static final double BARRIER_PER_PENALTY = 0.1;

    private static final double MARGIN_WITH_PENALTIES = 0.1;

    boolean hasPenalties;

    /** The greatest ratio of a bound's scale to its own size and worth. */
    double largestWeight;

    /** By place: a quantity's size, or the distance between a variable's bounds if that is less. */
    double[] room = {};

    private final NewtonSystem newton;
    private final Iterate point;

    /** By place: the scale of its bounds' products. */
    private double[] scale = {};

    StartingPoint(NewtonSystem newton, Iterate point) {
        this.newton = newton;
        this.point = point;
    }

    /** The barrier is the wanted one, unless penalties need more. */
    void centre(double wantedBarrier, double wantedMargin, Strategy strategy) {
        measureRoom();
        double meanPenalty = weigh();
        hasPenalties = meanPenalty > 0;
        point.barrier = hasPenalties
                ? strategy.barrierFactor * Math.max(wantedBarrier, BARRIER_PER_PENALTY * meanPenalty)
                : wantedBarrier;
        double margin = hasPenalties ? Math.max(wantedMargin, MARGIN_WITH_PENALTIES) : wantedMargin;
        moveInside(margin);
        newton.evaluate();
        for (Bounds group : point.bounds) {
            setSlacks(group, margin, strategy.dualRegularisation);
        }
        for (Complementarity group : point.pairs) {
            group.centre(point.barrier);
        }
    }

    private void measureRoom() {
        QuantityOrder places = newton.sparsity.places;
        if (room.length < places.firstEquation) {
            room = new double[places.firstEquation];
            scale = new double[places.firstEquation];
        }
        System.arraycopy(newton.size, 0, room, 0, places.firstEquation);
        for (int i = places.first(QuantityOrder.Group.VARIABLE_BETWEEN);
                i < places.first(QuantityOrder.Group.VARIABLE_BELOW);
                i++) {
            double range = point.allBelow.limit[i] - point.variablesAbove.limit[i];
            room[i] = range < room[i] ? range : room[i];
        }
    }

    /** Sets the scales, and returns the penalties as a multiple of the worths. */
    private double weigh() {
        double[] worth = newton.worth;
        double penalties = 0;
        double products = 0;
        double leastProduct = Double.POSITIVE_INFINITY;
        int count = 0;
        for (Bounds group : point.bounds) {
            for (int i = group.from; i < group.until; i++) {
                int place = group.place(i);
                double product = room[place] * worth[place];
                penalties += room[place] * group.penalty[i];
                products += product;
                leastProduct = product < leastProduct ? product : leastProduct;
            }
            count += group.until - group.from;
        }
        double meanProduct = products / Math.max(1, count);
        largestWeight = Math.max(1, Math.sqrt(meanProduct / leastProduct));
        for (int place = 0, end = newton.sparsity.places.firstEquation; place < end; place++) {
            scale[place] = Math.sqrt(room[place] * worth[place] * meanProduct);
        }
        return penalties > 0 ? penalties / products : 0;
    }

    private void moveInside(double margin) {
        double[] value = newton.value;
        HardBounds upper = point.allBelow;
        HardBounds lower = point.variablesAbove;
        for (int i = upper.from, end = newton.sparsity.places.firstSum; i < end; i++) {
            value[i] = Math.min(upper.limit[i] - margin * room[i], value[i]);
        }
        for (int i = lower.from; i < lower.until; i++) {
            value[i] = Math.max(lower.limit[i] + margin * room[i], value[i]);
        }
    }

    private void setSlacks(Bounds group, double margin, double dualRegularisation) {
        for (int i = group.from; i < group.until; i++) {
            int place = group.place(i);
            double size = newton.size[place];
            double leftSide = group.sign(i) * (newton.value[place] - group.limit[i]);
            if (group instanceof ElasticBounds own) {
                own.elastic.slack[i] = Math.max(0, -leftSide) + margin * size;
                own.elastic.scale[i] = scale[place];
                leftSide += own.elastic.slack[i];
            }
            group.regularisation[i] = dualRegularisation * size / (newton.worth[place] + group.penalty[i]);
            group.slack[i] = Math.max(leftSide, margin * room[place]);
            group.scale[i] = scale[place];
        }
    }
}
