package org.wolfepack.coordinator.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.slf4j.LoggerFactory;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.protocol.SetupException;

/** Keeps a second process out of a folder, where the file system has locks. */
public final class FolderLock {
  private FolderLock() {}

  /**
   * Makes the folder if need be. Closing the channel frees it.
   *
   * @param kind and {@code user} word a refusal, as in "another solve is using this checkpoint
   *     folder"
   */
  public static FileChannel take(Path directory, String kind, String user) {
    try {
      Files.createDirectories(directory);
      FileChannel channel =
          FileChannel.open(
              directory.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (acquire(channel)) return channel;
      channel.close();
      throw new SetupException(directory + ": another " + user + " is using this " + kind + ".");
    } catch (IOException e) {
      throw new SetupException(
          directory + ": cannot be used as a " + kind + ": " + AtomicFiles.describe(e) + ".", e);
    }
  }

  private static boolean acquire(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      LoggerFactory.getLogger(FolderLock.class)
          .debug("This file system has no locks, as is common on clusters", e);
      return true;
    }
  }
}
