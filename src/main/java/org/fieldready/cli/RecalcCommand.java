package org.fieldready.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.engine.Finding;
import org.fieldready.engine.batch.Batch;
import org.fieldready.engine.batch.Job;
import org.fieldready.engine.batch.JobPlan;
import org.fieldready.engine.batch.Outcome;
import org.fieldready.engine.batch.Report;
import org.fieldready.engine.batch.Tally;
import org.fieldready.support.FileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "recalc",
    description = "Calculates every formula in workbooks, and changes nothing else.",
    footer = {
      "  fieldready recalc inbox --out calculated --report problems.csv",
      "  fieldready recalc plan.xlsx --in-place",
      "  fieldready recalc inbox --check",
      "",
      "The one exception: it repairs the formulas of older FieldReady templates.",
      "",
      "Exit code: 0 if all was calculated; 1 if a file failed, a formula was declined",
      "or, with --check, a result is stale; 2 if the call was wrong."
    })
final class RecalcCommand extends Subcommand {
  private static final int SHOWN_PER_FILE = 10;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Workbooks, or folders to search.")
  private List<Path> paths = List.of();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write into this folder, keeping the folder structure.")
  private @Nullable Path folder;

  @Option(names = "--in-place", description = "Replace each workbook.")
  private boolean inPlace;

  @Option(
      names = "--check",
      description = "Write nothing, and list the stored results that are stale.")
  private boolean check;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "List every finding in a .csv or .json file.")
  private @Nullable Path reportFile;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description =
          "Workbooks at a time (default: the processors, and one that waits for the disk).")
  private int workers = Runtime.getRuntime().availableProcessors() + 1;

  @Override
  public Integer call() throws IOException {
    if (workers < 1) {
      throw wrongCall("--jobs must be 1 or more.");
    }
    List<Job> jobs = plan();
    Tally tally = new Tally();
    try (Report report = openReport();
        Progress progress = new Progress("Calculating", jobs.size(), err())) {
      new Batch(workers, defect -> main().trace(defect, err()))
          .run(
              jobs,
              outcome -> {
                tally.add(outcome);
                show(outcome, progress);
                if (report != null) {
                  report.add(outcome);
                }
                progress.step();
              });
    }
    out().println(tally.summary(check ? "Checked" : "Calculated"));
    return tally.isClean() ? Main.DONE : Main.INCOMPLETE;
  }

  private List<Job> plan() {
    if (folder != null ? inPlace : !inPlace && !check) {
      throw wrongCall("give one of --out DIR, --in-place and --check.");
    }
    if (check && (folder != null || inPlace)) {
      err()
          .println(
              "--check writes nothing, so "
                  + (inPlace ? "--in-place" : "--out")
                  + " is ignored. Leave out --check to write the results.");
    }
    try {
      return check
          ? JobPlan.checking(paths)
          : folder == null ? JobPlan.inPlace(paths) : JobPlan.into(folder, paths);
    } catch (IOException e) {
      throw wrongCall(FileException.explain(e).toString());
    }
  }

  private @Nullable Report openReport() {
    try {
      return reportFile == null ? null : new Report(reportFile);
    } catch (IOException e) {
      throw wrongCall(FileException.explain(e).toString());
    }
  }

  private void show(Outcome outcome, Progress progress) {
    if (outcome.failure() != null) {
      progress.print(err(), oneLine(outcome.file() + ": " + outcome.failure()));
    }
    List<Finding> findings = outcome.findings();
    int shown =
        check && reportFile == null ? findings.size() : Math.min(SHOWN_PER_FILE, findings.size());
    findings
        .subList(0, shown)
        .forEach(finding -> progress.print(out(), oneLine(outcome.file() + ": " + finding)));
    if (shown < findings.size()) {
      String where =
          reportFile == null ? "--report FILE.csv lists them all." : "see " + reportFile + ".";
      progress.print(
          out(), oneLine(outcome.file() + ": " + (findings.size() - shown) + " more; " + where));
    }
  }
}
