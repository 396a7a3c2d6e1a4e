package hydrosweep.jobs;

import hydrosweep.jobs.internal.input.yaml.Spelling;
import hydrosweep.jobs.internal.io.InputException;
import hydrosweep.jobs.internal.run.SessionRunner;
import hydrosweep.jobs.internal.spark.SparkTables;
import hydrosweep.jobs.internal.summary.SummaryJson;
import hydrosweep.jobs.internal.summary.SummaryText;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A finished run, as {@link StudyJob#run} left it in its folder. */
public final class Run {
    private final SparkSession spark;
    private final SessionRunner.Result result;

    Run(SparkSession spark, SessionRunner.Result result) {
        this.spark = spark;
        this.result = result;
    }

    /** What the command {@code run} prints, for people. Its wording may change. */
    public String summaryText() {
        return SummaryText.of(result.summary(), false);
    }

    /** What {@code run --format json} prints, for programs. */
    public String summaryJson() {
        return SummaryJson.of(result.summary());
    }

    /** The content of {@code report.html}: one page that needs no other file. */
    public String reportHtml() {
        return result.reportHtml();
    }

    /** The years that could not be solved. The table {@code years} has each with the status {@code failed}. */
    public long failedYears() {
        return result.failedYears();
    }

    /** The tables that this run has, in alphabetical order. */
    public List<String> tableNames() {
        return List.copyOf(result.run().tables());
    }

    /**
     * A table, which Spark reads from the run's folder whenever its rows are needed.
     *
     * @throws BadInputException if the run has none of this name
     */
    public Dataset<Row> table(String name) {
        if (!tableNames().contains(name)) {
            throw new BadInputException(new InputException(
                    "The run has no table " + Spelling.quoted(name) + ". " + Spelling.advice(name, tableNames())));
        }
        return SparkTables.read(spark, result.run().uncheckedFiles(name));
    }
}
