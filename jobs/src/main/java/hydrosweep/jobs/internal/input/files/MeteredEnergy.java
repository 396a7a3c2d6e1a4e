package hydrosweep.jobs.internal.input.files;

import hydrosweep.model.internal.study.Observations.Reading;
import hydrosweep.model.internal.study.Observations.YearEnergy;
import java.util.List;

/**
 * What a file of generation holds: whole years, or whole months.
 *
 * @param notes how it was understood
 */
public record MeteredEnergy(List<YearEnergy> years, List<Reading> monthsMwh, List<String> notes) {
    public static final MeteredEnergy NONE = new MeteredEnergy(List.of(), List.of(), List.of());
}
