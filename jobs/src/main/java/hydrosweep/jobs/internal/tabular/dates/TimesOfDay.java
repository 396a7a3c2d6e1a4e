package hydrosweep.jobs.internal.tabular.dates;

import hydrosweep.jobs.internal.tabular.text.DateText;
import hydrosweep.jobs.internal.tabular.text.Numbers;
import hydrosweep.jobs.internal.tabular.text.Vocabulary;
import hydrosweep.jobs.internal.tabular.text.Words;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a column or a row of times: on the clock, as ranges of hours, or as numbered hours, half-hours or quarters. */
final class TimesOfDay {
    private static final int HOUR = 3600;
    /** On the day when the clocks go back. */
    private static final int MOST_HOURS = 25;
    /** Markets write the hour that comes twice as 3A and 3B. */
    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}{0,12})[ _.-]?(\\d{1,4})(?:[abh]|\\.0)?");

    private final int highest;
    private final int lowest;

    /** The cells are a fair sample of all. */
    TimesOfDay(List<String> cells) {
        IntSummaryStatistics numbers = cells.stream()
                .mapToInt(TimesOfDay::number)
                .filter(number -> number >= 0)
                .summaryStatistics();
        highest = numbers.getMax();
        lowest = numbers.getMin();
    }

    /** Plain numbers are times only under a heading that says so. */
    static boolean areIn(List<String> cells, boolean headedAsHours, boolean headedAsParts) {
        List<String> clock =
                cells.stream().filter(cell -> DateText.parseTime(cell) >= 0).toList();
        if (clock.size() * 2 > cells.size()) {
            return headedAsHours || clock.stream().anyMatch(cell -> cell.contains(":")) || fillsDay(clock);
        }
        List<String> numbered = cells.stream().filter(cell -> number(cell) >= 0).toList();
        return numbered.size() * 2 > cells.size()
                && (headedAsHours
                        ? new TimesOfDay(numbered).highest <= MOST_HOURS || fillsDay(numbered)
                        : headedAsParts && fillsDay(numbered));
    }

    /** Whether the times are different, and go from a day's first hour to its evening. */
    private static boolean fillsDay(List<String> cells) {
        TimesOfDay times = new TimesOfDay(cells);
        IntSummaryStatistics seconds = cells.stream().mapToInt(times::second).summaryStatistics();
        return seconds.getMin() >= 0
                && seconds.getMin() <= HOUR
                && seconds.getMax() >= 16 * HOUR
                && cells.stream().distinct().count() < cells.size();
    }

    /** Whether a heading is a time whatever stands beside it. H1 and 1 may be sites. */
    static boolean headsHour(String heading) {
        Matcher numbered = NUMBERED.matcher(Words.fold(heading));
        return DateText.parseTime(heading) >= 0 || (numbered.matches() && Vocabulary.isHour(numbered.group(1)));
    }

    /** The second of the day, or -1. Hours 1 to 24 are the ends of their hours, and shorter parts count from the start. */
    int second(String cell) {
        return second(cell, highest);
    }

    /** The same for all cells of one day, by its own last number, since a market may go from hours to quarters. */
    Map<String, Integer> secondsOfDay(Set<String> cells) {
        int last = cells.stream().mapToInt(TimesOfDay::number).max().orElseThrow();
        return cells.stream().collect(Collectors.toMap(cell -> cell, cell -> second(cell, last)));
    }

    /** Whether a day's ranges add up to more than a day. Times with an offset, as 13:00-03:00, all "end" alike. */
    static boolean overlap(Set<String> cells) {
        return cells.stream().mapToInt(TimesOfDay::length).sum() > MOST_HOURS * HOUR
                && (cells.size() < 3
                        || cells.stream()
                                        .map(cell -> cell.substring(cell.indexOf('-') + 1))
                                        .distinct()
                                        .count()
                                > 2);
    }

    private int second(String cell, int highestOfDay) {
        int number = number(cell);
        if (number < 0) {
            return DateText.parseTime(cell);
        }
        if (highest <= MOST_HOURS) {
            return Math.min(number, MOST_HOURS) * HOUR;
        }
        if (highest > MOST_HOURS * 12) {
            return number % 100 < 60 && number <= 2400 ? number / 100 * HOUR + number % 100 * 60 : -1;
        }
        int parts = highestOfDay + 1 - Math.min(1, lowest);
        int perHour = IntStream.of(1, 2, 4)
                .filter(count -> parts >= (MOST_HOURS - 2) * count && parts <= MOST_HOURS * count)
                .findFirst()
                .orElse(highest <= MOST_HOURS * 2 ? 2 : highest <= MOST_HOURS * 4 ? 4 : 12);
        return (number - Math.min(1, lowest)) * HOUR / perHour;
    }

    private static int number(String cell) {
        int whole = Numbers.whole(cell);
        Matcher numbered = NUMBERED.matcher(whole >= 0 || cell.length() > 20 ? "" : Words.fold(cell));
        return numbered.matches() ? Integer.parseInt(numbered.group(2)) : whole;
    }

    /** The seconds that a range such as 08-20 lasts; 0 for any other cell. */
    private static int length(String cell) {
        String[] ends = Words.fold(cell).split(" ?- ?", -1);
        int start = DateText.parseTime(cell);
        if (start < 0 || ends.length != 2) {
            return 0;
        }
        int end = Numbers.whole(ends[1]) >= 0 && ends[1].length() <= 2
                ? HOUR * Numbers.whole(ends[1])
                : DateText.parseTime(ends[1]);
        return end < 0 ? 0 : Math.floorMod(end - start - 1, DateText.SECONDS_PER_DAY) + 1;
    }
}
