package org.winnow.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import org.winnow.core.BadInputException;

/**
 * Writes a set of files so that they appear whole or not at all. Each goes to a hidden draft, and
 * {@link #commit} renames the drafts once all are complete. Closing, or an interrupt, deletes any
 * that are left.
 */
final class OutputFolder implements AutoCloseable {
  /** What goes into a file. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;
  private final Map<Path, Path> draftsByTarget = new LinkedHashMap<>();
  private final Thread onInterrupt = new Thread(this::discard, "winnow-discard");
  private boolean discarded;

  OutputFolder(Path folder) {
    this.folder = folder;
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** Refuses, before any work is done, files that cannot be written or that are inputs. */
  void check(Collection<String> names, Collection<Path> inputs) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw BadInputException.of(
          "%s is not a folder that you can write to. Choose another --out.", existing);
    }
    for (String name : names) {
      Path target = folder.resolve(name);
      if (Files.isDirectory(target)) {
        throw BadInputException.of("%s is a folder. Move it, or choose another --out.", target);
      }
      for (Path input : inputs) {
        // Every file of an input folder is an input.
        if (isSame(target, input) || (Files.exists(target) && isSame(folder, input))) {
          throw BadInputException.of(
              "The output %s would overwrite an input. Choose another --out.", target);
        }
      }
    }
  }

  void write(String name, Content content) {
    Path target = folder.resolve(name);
    try (FileChannel draft = openDraft(target)) {
      content.writeTo(Channels.newOutputStream(draft));
      // Some file systems report a full disk only now.
      draft.force(false);
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /** Gives the drafts their names. An interrupt waits until all are renamed. */
  synchronized void commit() {
    requireOpen();
    draftsByTarget.forEach(
        (target, draft) -> {
          try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw failure(target, e);
          }
        });
    draftsByTarget.clear();
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException shuttingDown) {
      throw new CancellationException();
    }
  }

  private synchronized FileChannel openDraft(Path target) throws IOException {
    requireOpen();
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = folder.resolve("." + target.getFileName() + "." + unique + ".part");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    draftsByTarget.put(target, draft);
    return FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  private synchronized void discard() {
    discarded = true;
    draftsByTarget.values().forEach(draft -> draft.toFile().delete());
    draftsByTarget.clear();
  }

  private void requireOpen() {
    if (discarded) {
      throw new CancellationException();
    }
  }

  private static boolean isSame(Path target, Path input) {
    try {
      return Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input);
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  private static BadInputException failure(Path target, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      reason = "permission denied, or open in another program";
    } else if (cause instanceof FileAlreadyExistsException inTheWay) {
      reason = inTheWay.getFile() + " is in the way";
    } else if (cause instanceof FileSystemException other && other.getReason() != null) {
      reason = other.getReason();
    }
    return new BadInputException(
        "Cannot write " + target + " (" + reason + "). Fix that, or choose another --out.", cause);
  }
}
