package hydrosweep.jobs.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time for all years of a study's record. The parameters are URL-encoded, as JMH splits them at commas. */
@State(Scope.Thread)
public class RecordBenchmark {
    @Param("sample-data/murat-wet/study.yaml")
    public String study;

    /** Changes to the study, as PATH=VALUE with semicolons between them. */
    @Param("solver.starts=1")
    public String sets;

    private Workload workload;

    @Setup
    public void read() {
        workload = new Workload(
                URLDecoder.decode(study, UTF_8),
                List.of(URLDecoder.decode(sets, UTF_8).split(";", -1)));
        workload.solve();
    }

    @Benchmark
    public Object solve() {
        return workload.solve();
    }

    @Benchmark
    public Object train() {
        return workload.train();
    }
}
