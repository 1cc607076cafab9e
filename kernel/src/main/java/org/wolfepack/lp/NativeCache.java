package org.wolfepack.lp;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.jar.JarEntry;
import org.slf4j.LoggerFactory;

/** Unpacks native libraries from the class path, once per user rather than at every start. */
final class NativeCache {
  private NativeCache() {}

  /** The platform's usual per-user cache folder; it may not exist or be writable. */
  static Path userFolder() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String chosen = System.getenv(system.startsWith("win") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    try {
      if (chosen != null && Path.of(chosen).isAbsolute()) return Path.of(chosen, "wolfepack");
      String usual = system.startsWith("mac") ? "Library/Caches" : ".cache";
      return Path.of(System.getProperty("user.home"), usual, "wolfepack");
    } catch (InvalidPathException e) {
      return Path.of("");
    }
  }

  /** A file with the resource's content: in {@code cache} if possible, else a temporary one. */
  static Path unpack(String resource, Path cache) {
    URL url = locate(resource);
    // A user without a home has a relative one, which would litter the working directory.
    if (!cache.isAbsolute()) return temporary(resource);
    try {
      URLConnection connection = url.openConnection();
      if (!(connection instanceof JarURLConnection jar)) return temporary(resource);
      JarEntry entry = jar.getJarEntry();
      // Named by content, so that versions and architectures can share a home folder.
      Path folder = cache.resolve("native-" + Long.toHexString(entry.getCrc()));
      Path file = folder.resolve(fileName(resource));
      if (!hasSize(file, entry.getSize())) install(url, file, entry.getSize());
      return mayRun(file) ? file : temporary(resource);
    } catch (IOException e) {
      return temporary(resource);
    }
  }

  /**
   * A private copy of the resource that is deleted at exit, in the first folder where it may run.
   */
  static Path temporary(String resource) {
    URL url = locate(resource);
    for (String parent :
        new String[] {
          System.getProperty("java.io.tmpdir"),
          System.getenv("XDG_RUNTIME_DIR"),
          "/var/tmp",
          "/dev/shm"
        }) {
      if (parent == null || !new File(parent).isAbsolute()) continue;
      try (InputStream content = url.openStream()) {
        Path folder = Files.createTempDirectory(Path.of(parent), "wolfepack-");
        Path file = folder.resolve(fileName(resource));
        folder.toFile().deleteOnExit();
        file.toFile().deleteOnExit();
        Files.copy(content, file);
        if (mayRun(file)) return file;
      } catch (IOException e) {
        LoggerFactory.getLogger(NativeCache.class).debug("{} cannot hold {}", parent, resource, e);
      }
    }
    throw new UnsatisfiedLinkError(
        "the LP library cannot be unpacked. Point XDG_CACHE_HOME at a folder that may be written to and is not mounted noexec.");
  }

  /** False on a file system that forbids execution, whatever the file's mode. */
  private static boolean mayRun(Path file) {
    return Files.isExecutable(file)
        || (file.toFile().setExecutable(true) && Files.isExecutable(file));
  }

  private static void install(URL url, Path file, long size) throws IOException {
    Path partial = Files.createTempFile(Files.createDirectories(file.getParent()), "", ".part");
    try (InputStream content = url.openStream()) {
      Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Windows refuses to replace a library that another process has just installed and loaded.
      if (!hasSize(file, size)) throw e;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static boolean hasSize(Path file, long size) throws IOException {
    return Files.isRegularFile(file) && Files.size(file) == size;
  }

  private static URL locate(String resource) {
    URL url = NativeCache.class.getResource("/" + resource);
    if (url == null) {
      throw new UnsatisfiedLinkError(
          resource
              + " is not on the class path, so this may be another platform's archive. There is one for Linux and macOS on x86-64 and ARM64, and for Windows on x86-64.");
    }
    return url;
  }

  private static String fileName(String resource) {
    return resource.substring(resource.lastIndexOf('/') + 1);
  }
}
