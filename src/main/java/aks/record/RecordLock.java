package aks.record;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;

/**
 * Keeps other runs away from a record. The lock is on a file of its own, since the record is
 * replaced at every save. The system drops it when its process dies, so it never goes stale.
 */
final class RecordLock implements Closeable {
  private final Path path;
  private final FileChannel channel;

  private RecordLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Takes the lock, or throws {@link RecordException} if another run has it. */
  static RecordLock acquire(Path path) throws IOException {
    while (true) {
      Optional<Object> before = identity(path);
      FileChannel channel = FileChannel.open(path, CREATE, WRITE, NOFOLLOW_LINKS);
      boolean held = false;
      try {
        if (!tryLock(channel)) {
          throw new RecordException("another run is using this record");
        }
        // A run that was just ending may have removed the file that we have locked.
        held = before.isPresent() && before.equals(identity(path));
        if (held) {
          return new RecordLock(path, channel);
        }
      } finally {
        if (!held) {
          channel.close();
        }
      }
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private static Optional<Object> identity(Path path) throws IOException {
    try {
      Object key = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS).fileKey();
      return Optional.of(Objects.requireNonNullElse(key, path));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
    }
  }
}
