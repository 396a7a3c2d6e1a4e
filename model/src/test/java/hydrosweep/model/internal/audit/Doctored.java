package hydrosweep.model.internal.audit;

import hydrosweep.model.schedule.Flows;
import hydrosweep.model.schedule.Outcome;
import hydrosweep.model.schedule.Schedule;
import java.lang.reflect.Proxy;
import java.util.Arrays;

/** Outcomes with one answer changed. */
final class Doctored {
    private Doctored() {}

    static Outcome replacing(Outcome sound, String method, Object answer) {
        return (Outcome) Proxy.newProxyInstance(
                Outcome.class.getClassLoader(),
                new Class<?>[] {Outcome.class},
                (proxy, called, arguments) ->
                        called.getName().equals(method) ? answer : called.invoke(sound, arguments));
    }

    /** Changes a column of the schedule at the first dam's first step. */
    static Outcome inSchedule(Outcome sound, String column, double change) {
        return replacing(sound, "schedule", changed(Schedule.class, sound.schedule(), column, change));
    }

    /** Changes a column of the flows where all its indices are 0. */
    static Outcome inFlows(Outcome sound, String column, double change) {
        return replacing(sound, "flows", changed(Flows.class, sound.flows(), column, change));
    }

    private static <T> Object changed(Class<T> type, T sound, String column, double change) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, called, arguments) -> {
            Object value = called.invoke(sound, arguments);
            boolean chosen =
                    called.getName().equals(column) && Arrays.stream(arguments).allMatch(index -> index.equals(0));
            return chosen ? (double) value + change : value;
        });
    }
}
