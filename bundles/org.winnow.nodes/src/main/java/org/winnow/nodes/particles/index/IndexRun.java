package org.winnow.nodes.particles.index;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.core.Pipeline;
import org.winnow.io.BadFileException;
import org.winnow.io.particles.ParticleFiles;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.particles.common.FileTroubles;
import org.winnow.nodes.particles.index.IndexNode.FileRow;

/** One execution of the LS Indexer. */
final class IndexRun {
  private static final String OK = "ok";

  private record Attempt(String name, @Nullable IndexedFile file, String status) {}

  private final Run run;
  private final FileTroubles troubles = new FileTroubles();
  private final Map<List<Object>, Integer> settings = new HashMap<>();
  private final List<FileRow> files = new ArrayList<>();
  private long particles;
  private long unusable;

  IndexRun(Run run) {
    this.run = run;
  }

  void execute() {
    String typed = location();
    Path target = run.resolve(typed).toAbsolutePath().normalize();
    boolean oneFile = Files.isRegularFile(target);
    Path folder = oneFile ? Objects.requireNonNull(target.getParent()) : target;
    List<Path> paths = oneFile ? List.of(target) : find(folder);
    String typedFolder = oneFile ? typed.replaceFirst("[^/\\\\]*$", "") : typed;
    var scan =
        new IndexTable.Scan(
            typedFolder.isEmpty() ? "." : typedFolder,
            folder,
            IndexSettings.light(run),
            IndexSettings.sticks(run));
    // With one file the pipeline reports only its end, which would leave no moment to cancel.
    run.monitor().progress(0.01);
    try (var pipeline =
        new Pipeline<Attempt>(
            run.monitor().part(0.01, 1), paths.size(), 0, done -> write(scan, done))) {
      paths.forEach(path -> pipeline.submit(1, monitor -> attempt(folder, path)));
      pipeline.finish();
    }
    if (files.stream().noneMatch(file -> file.status().equals(OK))) {
      throw troubles.asFailure();
    }
    troubles.warn(run, "Left out", "the 'files' table");
    if (unusable > 0) {
      run.warn(
          "%d times or constants in the files are not finite; they are missing in the index.",
          unusable);
    }
    run.plot(() -> IndexPlot.of(files));
  }

  private String location() {
    String typed = run.get(IndexSettings.FOLDER);
    return typed.isEmpty()
        ? run.variable(IndexNode.FOLDER_VARIABLE)
            .map(Object::toString)
            .orElseThrow(
                () ->
                    BadInputException.of(
                        "%s is empty. Choose the folder with the files.",
                        IndexSettings.FOLDER.mention()))
        : typed;
  }

  private List<Path> find(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw BadInputException.of(
          "%s does not exist. Check %s.", folder, IndexSettings.FOLDER.mention());
    }
    String pattern = run.get(IndexSettings.PATTERN);
    List<Path> paths = ParticleFiles.find(folder, pattern, run.get(IndexSettings.SUBFOLDERS));
    if (paths.isEmpty()) {
      throw BadInputException.of(
          "%s holds no file named %s. Choose another folder, change %s, or turn on %s.",
          folder, pattern, IndexSettings.PATTERN.mention(), IndexSettings.SUBFOLDERS.mention());
    }
    return paths;
  }

  private Attempt attempt(Path folder, Path path) {
    String name =
        folder.relativize(path).toString().replace(path.getFileSystem().getSeparator(), "/");
    try {
      return new Attempt(name, IndexedFile.read(path, name, run), OK);
    } catch (BadFileException e) {
      return new Attempt(name, null, String.valueOf(e.getMessage()));
    }
  }

  private void write(IndexTable.Scan scan, Attempt attempt) {
    IndexedFile file = attempt.file;
    if (file == null) {
      troubles.add(attempt.name, attempt.status);
      add(new FileRow(attempt.name, null, null, Double.NaN, Double.NaN, attempt.status));
      return;
    }
    Integer group = null;
    for (int event = 0; event < file.particles; event++) {
      run.monitor().checkCancelled();
      var row = new IndexTable.Row(scan, file, event, particles++);
      List<@Nullable Object> values = new ArrayList<>();
      IndexTable.FIELDS.forEach(field -> values.add(field.value().apply(row)));
      file.diagnostics.forEach(diagnostic -> values.add(diagnostic[row.event()]));
      run.writer(IndexNode.INDEX).addRow(values.toArray());
      if (event == 0) {
        group = settings.computeIfAbsent(row.settings(), unseen -> settings.size() + 1);
      }
    }
    unusable += file.unusable();
    var times = Arrays.stream(file.times).filter(Double::isFinite).summaryStatistics();
    add(new FileRow(file.name, file.particles, group, times.getMin(), times.getMax(), OK));
  }

  private void add(FileRow file) {
    files.add(file);
    run.writer(IndexNode.FILES).add(file);
  }
}
