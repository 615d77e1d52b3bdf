package org.winnow.nodes.read;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.winnow.io.format.ReadOptions;
import org.winnow.io.read.DataFile;
import org.winnow.io.read.DataFiles;
import org.winnow.io.table.Schema;

/**
 * Only a whole file settles its columns' types, yet configure must give them and is called often.
 * So the columns are remembered while the files keep their sizes and time stamps, and the data that
 * configure had to read wait, as long as memory allows, for the run that follows.
 */
final class ReadCache {
  private static final int REMEMBERED = 64;

  private record Stamp(Path file, long size, FileTime modified) {}

  private record Key(Path path, ReadOptions options, List<Stamp> stamps) {}

  private record Waiting(Key key, DataFile file) {}

  private final Map<Key, Schema> schemas = new LinkedHashMap<>();
  private SoftReference<Waiting> waiting = new SoftReference<>(null);

  Schema schema(Path path, ReadOptions options) {
    Key key = key(path, options);
    synchronized (this) {
      Schema known = schemas.get(key);
      if (known != null) {
        return known;
      }
    }
    DataFile file =
        DataFiles.read(
            path,
            options,
            fraction -> {
              if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
              }
            });
    synchronized (this) {
      waiting = new SoftReference<>(new Waiting(key, file));
      remember(key, file);
    }
    return file.data().schema();
  }

  DataFile read(Path path, ReadOptions options, DoubleConsumer progress) {
    Key key = key(path, options);
    synchronized (this) {
      Waiting ready = waiting.get();
      if (ready != null && ready.key.equals(key)) {
        waiting.clear();
        return ready.file;
      }
    }
    DataFile file = DataFiles.read(path, options, progress);
    remember(key, file);
    return file;
  }

  private synchronized void remember(Key key, DataFile file) {
    schemas.put(key, file.data().schema());
    if (schemas.size() > REMEMBERED) {
      schemas.remove(schemas.keySet().iterator().next());
    }
  }

  private static Key key(Path path, ReadOptions options) {
    return new Key(
        path, options, DataFiles.sources(path, options).stream().map(ReadCache::stamp).toList());
  }

  private static Stamp stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(file, attributes.size(), attributes.lastModifiedTime());
    } catch (IOException reportedWhenRead) {
      return new Stamp(file, -1, FileTime.fromMillis(0));
    }
  }
}
