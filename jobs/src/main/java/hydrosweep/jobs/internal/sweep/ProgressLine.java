package hydrosweep.jobs.internal.sweep;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;

/** Shows how far a stage is: a bar on a terminal, and otherwise a plain line now and then. */
public final class ProgressLine implements AutoCloseable {
    /** The launcher sets this when standard error is a terminal, which Java cannot find out. */
    private static final String TERMINAL_PROPERTY = "hydrosweep.terminal";

    private static final int BAR_WIDTH = 20;
    private static final long BAR_MILLIS = 250;
    private static final double LEAST_LINE_SECONDS = 10;
    private static final double MOST_LINE_SECONDS = 300;

    // A line that wraps could not be written over.
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";

    private final PrintWriter err;
    private final boolean terminal;
    private final long total;
    private final StageProgress progress;
    private final long startNanos = System.nanoTime();
    private final Timer timer = new Timer("hydrosweep-progress", true);
    private double nextLineSeconds = LEAST_LINE_SECONDS;
    private long lastSolved;
    private double lastSolvedSeconds;
    private boolean closed;

    public ProgressLine(PrintWriter err, StageProgress progress) {
        this(err, Boolean.getBoolean(TERMINAL_PROPERTY), progress);
    }

    ProgressLine(PrintWriter err, boolean terminal, StageProgress progress) {
        this.err = err;
        this.terminal = terminal;
        this.progress = progress;
        total = progress.total();
        TimerTask tick = new TimerTask() {
            @Override
            public void run() {
                show(seconds());
            }
        };
        timer.schedule(tick, 0, BAR_MILLIS);
    }

    synchronized void show(double seconds) {
        long done = progress.solved();
        if (done != lastSolved) {
            lastSolved = done;
            lastSolvedSeconds = seconds;
        }
        if (closed) {
            return;
        }
        if (terminal) {
            int filled = (int) (BAR_WIDTH * done / total);
            String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
            err.print(WRAP_OFF + "\r" + bar + state(seconds) + "\033[K" + WRAP_ON);
            err.flush();
        } else if (seconds >= nextLineSeconds) {
            err.println(state(seconds));
            nextLineSeconds = seconds + Math.min(MOST_LINE_SECONDS, Math.max(LEAST_LINE_SECONDS, seconds / 10));
        }
    }

    /** Years may arrive many at a time, so the rate is taken at the last arrival. */
    private String state(double seconds) {
        Optional<String> longWork = progress.longWork();
        double rate = lastSolvedSeconds > 0 ? lastSolved / lastSolvedSeconds : 0;
        String pace = rate == 0 || longWork.isPresent()
                ? duration(seconds) + " so far"
                : String.format(Locale.ROOT, rate < 10 ? "%.2f a second" : "%,.0f a second", rate);
        return String.format(Locale.ROOT, "%d%% of %s, %s", 100 * lastSolved / total, counted(), pace)
                + (rate == 0 ? "" : ", " + duration(Math.max(0, total / rate - seconds)) + " left")
                + longWork.map(work -> "; " + work).orElse("");
    }

    private String counted() {
        return String.format(Locale.ROOT, "%,d %s", total, total == 1 ? progress.words.one() : progress.words.many());
    }

    private static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }

    private double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (terminal) {
            err.print("\r\033[K");
        }
        if (progress.solved() >= total) {
            err.printf(Locale.ROOT, "%s %s in %.1f s.%n", progress.words.done(), counted(), seconds());
        }
        err.flush();
    }
}
