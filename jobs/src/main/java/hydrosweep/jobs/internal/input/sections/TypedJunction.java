package hydrosweep.jobs.internal.input.sections;

import hydrosweep.jobs.internal.input.keys.Settings;
import hydrosweep.model.cascade.Junction;

/** A junction with the places where its values were typed. */
public record TypedJunction(Junction point, Settings keys, InflowSource source) implements TypedPoint {}
