package org.winnow.nodes.particles.analyze;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.winnow.core.Monitor;
import org.winnow.core.Pipeline;
import org.winnow.io.table.CellStore;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.particles.analyze.AnalyzeSettings.Profiles;
import org.winnow.nodes.plot.Page;

/** One execution of the LS Analyzer: runs of particles go to the threads, results come in order. */
final class AnalysisRun implements AutoCloseable {
  /** Powers of two, so that tasks end where a file's chunks usually do. */
  private static final int MAX_PARTICLES = 1024;

  private static final int MAX_VALUES_READ = 1 << 25;
  private static final int MAX_ROWS_WRITTEN = 1 << 18;
  private static final int PARTICLES_FROM_TABLES = 8;

  private final Run run;
  private final Analyst.Plan plan;
  private final Deque<Analyst> idle = new ArrayDeque<>();
  private final AnalysisReport report = new AnalysisReport();
  private final List<Page> pages = new ArrayList<>();
  private List<Particle> gathered = new ArrayList<>();
  private boolean closed;

  private AnalysisRun(Run run, CellStore store) {
    this.run = run;
    boolean light = AnalyzeSettings.wantsLight(run);
    boolean mass = AnalyzeSettings.wantsMass(run);
    plan =
        new Analyst.Plan(
            light ? AnalyzeSettings.lightOptions(run) : null,
            mass ? AnalyzeSettings.massOptions(run) : null,
            light && run.isConnected(AnalyzeSettings.TRACES) ? new TableTraces(run, store) : null,
            mass && run.isConnected(AnalyzeSettings.STICKS) ? new TableSticks(run, store) : null,
            ParticleFields.present(run),
            DetailTables.Plan.of(run));
  }

  static void execute(Run run) {
    try (var store = new CellStore();
        var analysis = new AnalysisRun(run, store)) {
      analysis.analyseAll();
    }
  }

  /** Analysts that are still at work close their files when they return. */
  @Override
  public synchronized void close() {
    closed = true;
    idle.forEach(Analyst::close);
  }

  private void analyseAll() {
    var finder = new FileFinder(run);
    long total = run.table(AnalyzeSettings.INDEX).rowCount();
    Monitor monitor = run.monitor();
    Consumer<Analyst.Findings> deliver =
        findings -> {
          write(findings);
          monitor.progress(total > 0 ? (double) report.particles() / (total + 1) : 0);
        };
    try (var pipeline =
        new Pipeline<>(monitor.silent(monitor.threads()), -1, 2L * monitor.threads(), deliver)) {
      new IndexReader(run, finder)
          .forEach(
              particle -> {
                if (!gathered.isEmpty() && !continues(gathered.get(0), particle)) {
                  submit(pipeline);
                }
                gathered.add(particle);
              });
      submit(pipeline);
      pipeline.finish();
    }
    finder.warn();
    report.tell(run, plan.sticks() == null ? 0 : plan.sticks().leftOut());
    run.plotPages(pages);
  }

  private boolean continues(Particle first, Particle next) {
    int span = span(first.file());
    return gathered.size() < span
        && next.file().equals(first.file())
        && next.event() / span == first.event() / span;
  }

  /** How many particles make a task that is worth a thread and whose results are small. */
  private int span(StoredFile file) {
    if (plan.traces() != null || plan.sticks() != null) {
      return PARTICLES_FROM_TABLES;
    }
    long values = Math.max(1, file.samples() + (long) file.bins() * file.mzCount());
    Profiles profiles = plan.tables().kinds();
    long rows =
        profiles == Profiles.ALL
            ? values
            : file.mzCount()
                + (profiles == Profiles.SUMMED ? (long) file.samples() + file.bins() : 0);
    long fitting = Math.min(MAX_VALUES_READ / values, MAX_ROWS_WRITTEN / Math.max(1, rows));
    return Integer.highestOneBit((int) Math.max(1, Math.min(MAX_PARTICLES, fitting)));
  }

  private void submit(Pipeline<Analyst.Findings> pipeline) {
    List<Particle> particles = gathered;
    gathered = new ArrayList<>();
    pipeline.submit(
        1,
        monitor -> {
          Analyst analyst = borrow();
          try {
            return analyst.analyse(particles, monitor);
          } finally {
            giveBack(analyst);
          }
        });
  }

  private synchronized Analyst borrow() {
    return idle.isEmpty() ? new Analyst(plan) : idle.pop();
  }

  private synchronized void giveBack(Analyst analyst) {
    if (closed) {
      analyst.close();
    } else {
      idle.push(analyst);
    }
  }

  private void write(Analyst.Findings findings) {
    findings.results().forEach(report::count);
    run.writer(AnalyzeNode.PARTICLES).write(findings.particles());
    run.writer(DetailTables.SPECTRA).write(findings.spectra());
    run.writer(DetailTables.PROFILES).write(findings.profiles());
    pages.addAll(findings.pages());
  }
}
