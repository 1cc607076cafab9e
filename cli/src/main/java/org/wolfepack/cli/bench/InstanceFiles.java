package org.wolfepack.cli.bench;

import static org.wolfepack.io.plan.SolutionFile.hasExtension;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** Turns the paths given to {@code bench} into instance files. */
final class InstanceFiles {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 12;

  private static final Pattern ENTRY = Pattern.compile("\\s*(#.*|[\\w./-]*\\p{L}[\\w./-]*)?\\s*");
  private static final Pattern NO_INSTANCE =
      Pattern.compile("(?i)\\..*|(readme|licen[cs]e).*|.*\\.(md|sol|log|jar)");

  private final boolean ofPlugin;
  private final List<Path> tables;

  /**
   * A plug-in's instances may have any ending, so the run's own tables have to be told from them.
   */
  InstanceFiles(boolean ofPlugin, List<Path> tables) {
    this.tables = tables.stream().map(InstanceFiles::absolute).toList();
    this.ofPlugin = ofPlugin;
  }

  /** Each path is an instance, a folder of them, or a .txt list of names. */
  List<Path> find(List<Path> paths) {
    Map<String, Path> byName = new LinkedHashMap<>();
    for (Path path : paths) {
      // A pattern such as A-n3* brings the solutions along.
      if (hasExtension(path, ".sol") || hasExtension(path, ".res")) continue;
      for (Path file : expand(path)) {
        Path earlier = byName.putIfAbsent(InstanceFile.name(file), file);
        if (earlier != null && !absolute(earlier).equals(absolute(file))) {
          throw new UsageException(
              "%s and %s have one name, by which results are kept. Run them apart."
                  .formatted(earlier, file));
        }
      }
    }
    if (byName.isEmpty()) throw new UsageException("These are solutions, not instances.");
    return List.copyOf(byName.values());
  }

  private List<Path> expand(Path path) {
    if (!Files.exists(path)) throw new UsageException(path + ": no such file or folder.");
    List<Path> files =
        Files.isDirectory(path) ? below(path) : isList(path) ? listed(path) : List.of(path);
    if (files.isEmpty())
      throw new UsageException(path + ": holds no " + (ofPlugin ? "" : ".vrp ") + "instance.");
    return files;
  }

  private List<Path> listed(Path list) {
    List<Path> candidates = below(absolute(list).resolveSibling(""));
    List<Path> files = new ArrayList<>();
    for (Token line : TextFile.lines(list)) {
      String entry = line.text().strip();
      if (entry.isEmpty() || entry.startsWith("#")) continue;
      List<Path> matches =
          Files.isRegularFile(list.resolveSibling(entry))
              ? List.of(list.resolveSibling(entry))
              : candidates.stream().filter(file -> InstanceFile.name(file).equals(entry)).toList();
      if (matches.size() != 1) {
        String fault = matches.isEmpty() ? "there is no " : "more than one ";
        throw new UsageException(
            "%s:%d: %s in the list's folder or below it. Give its path."
                .formatted(list, line.line(), fault + entry + (ofPlugin ? "" : ".vrp")));
      }
      files.add(matches.get(0));
    }
    return files;
  }

  private List<Path> below(Path folder) {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && isInstance(file))
          .sorted(Comparator.comparing(InstanceFiles::naturalKey))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      throw new UsageException(
          folder + ": cannot be searched: " + AtomicFiles.describe(unreadable) + ".", unreadable);
    }
  }

  /** Benchmarks in other formats end in .txt or in nothing, so their content must tell. */
  private boolean isInstance(Path file) {
    if (ofPlugin)
      return !NO_INSTANCE.matcher(file.getFileName().toString()).matches()
          && !tables.contains(absolute(file))
          && !isList(file);
    boolean unmarked = hasExtension(file, ".txt") || !file.getFileName().toString().contains(".");
    return Stream.of(".vrp", ".vrpb", ".vrpspd", ".vrpmpd")
            .anyMatch(ending -> hasExtension(file, ending))
        || (unmarked && InstanceReader.isBenchmark(file));
  }

  private boolean isList(Path file) {
    if (!hasExtension(file, ".txt")) return false;
    if (!ofPlugin) return !InstanceReader.isBenchmark(file);
    return TextFile.lines(file).stream().allMatch(line -> ENTRY.matcher(line.text()).matches());
  }

  // Puts E-n22 before E-n101, so that small instances come first.
  private static String naturalKey(Path file) {
    return DIGITS
        .matcher(file.toString())
        .replaceAll(
            run -> "0".repeat(Math.max(0, PADDED_DIGITS - run.group().length())) + run.group());
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
