package hydrosweep.model.internal.nlp;

/** How far a step can go, and what it does to the barrier. */
final class StepLengths {
    /** How many times the step fits before a slack, or a dual, reaches 0; at most 2. */
    double primal;

    double dual;

    /** Over all pairs, relative to their scales: the sums of Δslack · dual and of Δslack · Δdual. */
    double bySlack;

    double byBoth;

    void clear() {
        primal = 2;
        dual = 2;
        bySlack = 0;
        byBoth = 0;
    }
}
