package hydrosweep.model.internal.study;

import hydrosweep.model.internal.inflow.GeneratorKind;
import hydrosweep.model.internal.inflow.SuppliedEnsemble;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The synthetic traces of a scenario.
 *
 * @param supplied the user's own realizations, which take the place of the generator and its seed
 * @param firstYear what synthetic year 1 stands for in values that change; null for the year after the record
 */
public record Ensemble(
        int realizations,
        int years,
        GeneratorKind generator,
        long seed,
        @Nullable SuppliedEnsemble supplied,
        @Nullable Integer firstYear)
        implements Serializable {

    public Ensemble(int realizations, int years, GeneratorKind generator, long seed) {
        this(realizations, years, generator, seed, null, null);
    }

    public Ensemble(
            int realizations, int years, GeneratorKind generator, long seed, @Nullable SuppliedEnsemble supplied) {
        this(realizations, years, generator, seed, supplied, null);
    }
}
