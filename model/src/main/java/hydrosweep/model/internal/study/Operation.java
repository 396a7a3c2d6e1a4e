package hydrosweep.model.internal.study;

import hydrosweep.model.internal.inflow.ForecastKind;
import hydrosweep.model.internal.operate.rules.Rules;
import hydrosweep.model.schedule.Mode;
import hydrosweep.model.schedule.Options;
import java.io.Serializable;
import java.util.List;

/**
 * How a scenario's dams are run.
 *
 * @param forecast of a rolling horizon, as is the lookahead
 * @param rules none unless the horizon follows them
 */
public record Operation(
        List<Mode> modes,
        Options options,
        Horizon horizon,
        ForecastKind forecast,
        int lookaheadSteps,
        PolicySettings policy,
        Rules rules)
        implements Serializable {

    public Operation(List<Mode> modes, Options options, Horizon horizon, ForecastKind forecast, int lookaheadSteps) {
        this(modes, options, horizon, forecast, lookaheadSteps, PolicySettings.USUAL);
    }

    public Operation(
            List<Mode> modes,
            Options options,
            Horizon horizon,
            ForecastKind forecast,
            int lookaheadSteps,
            PolicySettings policy) {
        this(modes, options, horizon, forecast, lookaheadSteps, policy, Rules.NONE);
    }

    public Operation withRules(Rules others) {
        return new Operation(modes, options, horizon, forecast, lookaheadSteps, policy, others);
    }

    /** What each decision knows. */
    public enum Horizon {
        /** Each year alone, from the start storage. */
        YEAR,
        /** The whole trace, with storage carried over. */
        CONTINUOUS,
        /** The present step, the past and a forecast. */
        ROLLING,
        /** The present step, and an operator's rules. */
        RULES,
        /** The present step, the past, and water values that were trained on the odds. */
        POLICY;

        /** Whether it goes without foresight. */
        public boolean isStepByStep() {
            return this != YEAR && this != CONTINUOUS;
        }

        public boolean owesEndStorage() {
            return this != RULES && this != POLICY;
        }
    }
}
