package org.winnow.io.read;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.winnow.io.BadFileException;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.io.table.TableBuffer;

/** The one way in for every command's input files. */
public final class DataFiles {
  private DataFiles() {}

  /** Throws {@link BadFileException} if the file cannot be read. */
  public static DataFile read(Path path) {
    if (!Files.exists(path)) {
      throw BadFileException.of("%s does not exist. Check the path.", path);
    }
    try {
      Table metadata = new TableBuffer(Schema.of(Column.text("key"), Column.text("value")));
      return new DataFile(CleanCsv.parse(Files.readString(path), path), metadata, Map.of());
    } catch (CharacterCodingException e) {
      throw new BadFileException(path + " is not UTF-8 text. Save it as UTF-8 CSV.", e);
    } catch (IOException e) {
      throw new BadFileException("Cannot read " + path + ". Give a file that you may read.", e);
    }
  }
}
