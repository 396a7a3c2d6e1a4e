package hydrosweep.model.internal.nlp;

/** Why the interior-point method stopped. */
public enum Termination {
    OPTIMAL("a local optimum was reached"),
    IN_BASIN("it was heading for an optimum that is known"),
    LOCALLY_INFEASIBLE("no point was found that keeps all limits"),
    ITERATION_LIMIT("the limit on iterations was reached"),
    NUMERICAL_ERROR("the Newton system could not be factored");

    private final String reason;

    Termination(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
