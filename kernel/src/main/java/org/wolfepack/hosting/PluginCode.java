package org.wolfepack.hosting;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.wolfepack.plugin.Decision;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.Plugin;

/**
 * The classes of one plug-in: those in its package and below.
 *
 * @param digest of their bytes, by which two processes know that they run the same code
 * @param records its models and decisions, which are all that it may send
 */
record PluginCode(String digest, List<Class<?>> records) {
  private static final String ENDING = ".class";

  static PluginCode of(Plugin plugin) {
    Class<?> type = plugin.getClass();
    try {
      Path source = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(source)) return under(source, type);
      try (FileSystem jar = FileSystems.newFileSystem(source)) {
        return under(jar.getPath("/"), type);
      }
    } catch (IOException | URISyntaxException | ClassNotFoundException | LinkageError e) {
      throw new IllegalArgumentException(
          "the classes of plug-in " + plugin.name() + " cannot be read (" + e + ").", e);
    }
  }

  private static PluginCode under(Path root, Class<?> plugin)
      throws IOException, ClassNotFoundException {
    SortedMap<String, Path> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root.resolve(plugin.getPackageName().replace('.', '/')))) {
      files
          .filter(file -> file.toString().endsWith(ENDING) && !file.toString().contains("-info."))
          .forEach(file -> classes.put(className(root.relativize(file)), file));
    }
    CRC32C checksum = new CRC32C();
    List<Class<?>> records = new ArrayList<>();
    for (Map.Entry<String, Path> each : classes.entrySet()) {
      checksum.update(Files.readAllBytes(each.getValue()));
      Class<?> type = Class.forName(each.getKey(), false, plugin.getClassLoader());
      boolean travels = Model.class.isAssignableFrom(type) || Decision.class.isAssignableFrom(type);
      if (travels && type.isRecord()) records.add(type);
    }
    return new PluginCode(Long.toHexString(checksum.getValue()), List.copyOf(records));
  }

  private static String className(Path file) {
    String name = file.toString().replace(file.getFileSystem().getSeparator(), ".");
    return name.substring(0, name.length() - ENDING.length());
  }
}
