package hydrosweep.model.internal.physics;

/**
 * What a problem may have beyond reservoirs in a tree, with rising levels, flat tailwaters and constant limits. Each
 * shortcut, and the upper bound, lists the features that it supports, so a new one is excluded until it is listed.
 */
public enum Feature {
    FALLING_LEVEL("levels that fall with storage"),
    CURVED_TAILWATER("tailwater curves"),
    EVAPORATION("evaporation"),
    CAPACITY("installed capacities"),
    SEASONAL_STORAGE_MIN("storage minima that change"),
    SEASONAL_STORAGE_MAX("storage maxima that change"),
    LEAST_TURBINE_FLOW("must-run flows"),
    LEAST_SPILL("spill minima"),
    MOST_SPILL("spill maxima"),
    LEAST_RELEASE("minimum releases"),
    WITHDRAWAL("withdrawals"),
    VARYING_PRICE("prices that change"),
    NEGATIVE_PRICE("negative prices"),
    FIRM_POWER("firm power"),
    END_VALUE("a value of the water left"),
    BLOCKS("blocks of hours"),
    LINK("links"),
    DIVERSION("turbines that discharge elsewhere"),
    TRAVEL_TIME("travel time"),
    RETURN_FLOW("return flows"),
    PLANT_CURVE("plant curves"),
    BACKWATER("backwater"),
    SEDIMENT("sediment"),
    GROUP_LIMIT("limits on a group's power");

    public final String words;

    Feature(String words) {
        this.words = words;
    }
}
