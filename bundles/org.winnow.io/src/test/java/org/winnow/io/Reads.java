package org.winnow.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winnow.io.format.ReadOptions;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.read.DataFile;
import org.winnow.io.read.DataFiles;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;

/** Reads files made for a test, and shows tables as short text to compare. */
public final class Reads {
  private Reads() {}

  /** Settings are given as "key=value". */
  public static DataFile read(Path path, String... settings) {
    ReadOptions options = ReadOptions.AUTOMATIC;
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      options =
          options.with(
              ReadSetting.valueOf(parts[0].toUpperCase(Locale.ROOT).replace('-', '_')), parts[1]);
    }
    return DataFiles.read(path, options, fraction -> {});
  }

  public static Path write(Path path, String text) {
    return write(path, text.getBytes(UTF_8));
  }

  public static Path write(Path path, byte[] bytes) {
    try {
      Files.createDirectories(path.getParent());
      return Files.write(path, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Such as "x=[1.0, 2.5] name=[a, null]". */
  public static String show(Table table) {
    return table.schema().names().stream()
        .map(name -> name + "=" + values(table.cells(name)))
        .collect(Collectors.joining(" "));
  }

  public static List<String> values(Cells cells) {
    return IntStream.range(0, cells.size()).mapToObj(cells::text).toList();
  }

  /** The metadata as "key=value". */
  public static List<String> notes(DataFile file) {
    Cells keys = file.metadata().cells("key");
    Cells values = file.metadata().cells("value");
    return IntStream.range(0, keys.size())
        .mapToObj(i -> keys.text(i) + "=" + values.text(i))
        .toList();
  }
}
