package org.winnow.io.table;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.winnow.io.BadFileException;

/**
 * Keeps cells in memory up to a budget, and the rest in a temporary file. The file goes when the
 * store is closed or collected, or the process ends.
 */
public final class CellStore implements AutoCloseable {
  private long freeBytes;
  private @Nullable FileChannel file;
  private long fileSize;

  /** With a sixteenth of the heap. */
  public CellStore() {
    this(Runtime.getRuntime().maxMemory() / 16);
  }

  public CellStore(long budgetBytes) {
    freeBytes = budgetBytes;
  }

  /** Stores the cells and returns the way to get them back. */
  public synchronized Supplier<Cells> put(Cells cells) {
    long bytes = CellBytes.size(cells);
    if (bytes <= freeBytes) {
      freeBytes -= bytes;
      return () -> cells;
    }
    ByteBuffer encoded = CellBytes.encode(cells);
    long start = fileSize;
    try {
      FileChannel channel = file();
      while (encoded.hasRemaining()) {
        fileSize += channel.write(encoded, fileSize);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    ColumnType type = cells.type();
    int size = cells.size();
    return () -> CellBytes.decode(load(start, (int) bytes), type, size);
  }

  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private ByteBuffer load(long start, int length) {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    try {
      while (bytes.hasRemaining()) {
        if (file().read(bytes, start + bytes.position()) < 0) {
          throw new IOException("the file was cut short");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return bytes.flip();
  }

  private synchronized FileChannel file() throws IOException {
    if (file == null) {
      file = FileChannel.open(Files.createTempFile("winnow", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
    }
    return file;
  }

  private static RuntimeException failure(IOException cause) {
    if (cause instanceof ClosedByInterruptException) {
      return new CancellationException();
    }
    return new BadFileException(
        "Cannot keep a large table in the temporary folder "
            + System.getProperty("java.io.tmpdir")
            + ": "
            + cause.getMessage()
            + ". Free some space there, or give Java more memory.",
        cause);
  }
}
