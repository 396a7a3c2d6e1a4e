package hydrosweep.jobs.internal.report.page;

import hydrosweep.jobs.internal.store.RunFolder;
import hydrosweep.jobs.internal.summary.Summary;
import java.io.IOException;

/** The page's data under a share of its usual limits, as a far larger run would meet them. */
public final class ThinPage {
    private ThinPage() {}

    public static String data(RunFolder run, Focus focus, double share) throws IOException {
        return PageData.of(run, Summary.read(run), focus, share);
    }
}
