package org.wolfepack.coordinator.tree;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Tunable;

/**
 * The options that a saved search was begun with, one on each line. No proof rests on them: they
 * only let a resumed run say that its own come too late for the nodes that are saved.
 */
record FirstSettings(Path file) {
  void save(Settings settings) {
    AtomicFiles.write(file, String.join("\n", options(settings)));
  }

  /** A folder that has no such file is taken to have been begun with the defaults. */
  Optional<String> warning(Settings settings) {
    List<String> now = options(settings);
    boolean known = Files.exists(file);
    List<String> then = known ? TextFile.lines(file).stream().map(Token::text).toList() : List.of();
    if (now.equals(then)) return Optional.empty();
    return Optional.of(
        "This run has %s, but the saved search %s. Its nodes keep their cuts, ng-sets and pools, so changed settings apply only to new work. To apply them throughout, give another --checkpoint folder."
            .formatted(
                words(now), known ? "was begun with " + words(then) : "may have had others"));
  }

  private static List<String> options(Settings settings) {
    List<String> options = new ArrayList<>();
    for (Tunable tunable : Tunables.ALL) {
      if (settings.real(tunable) != tunable.defaultValue())
        options.add("--set " + tunable.key() + "=" + Tunables.plain(settings.real(tunable)));
    }
    settings.without().forEach(technique -> options.add("--without " + technique.key()));
    if (settings.seed() != Settings.DEFAULTS.seed()) options.add("--seed " + settings.seed());
    return options.stream().sorted().toList();
  }

  private static String words(List<String> options) {
    return options.isEmpty() ? "the default settings" : String.join(" ", options);
  }
}
