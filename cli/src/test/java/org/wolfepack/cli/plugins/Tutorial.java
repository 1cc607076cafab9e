package org.wolfepack.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** The project that docs/plugins.md lists, built from the page itself. */
public record Tutorial(Path folder) {
  private static final Pattern FILE =
      Pattern.compile("(?ms)^`([^`\\n]+)`\\n\\n```\\w+\\n(.*?)^```");

  /** Writes the page's files, changed by {@code edit}, and builds their jar. */
  public static Tutorial build(Path folder, UnaryOperator<String> edit) throws IOException {
    String page = edit.apply(Files.readString(Path.of("../docs/plugins.md")).replace("\r", ""));
    String classes = folder.resolve("classes").toString();
    List<String> javac =
        new ArrayList<>(
            List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes));
    for (MatchResult listed : FILE.matcher(page).results().toList()) {
      Path file = folder.resolve(listed.group(1));
      Files.createDirectories(file.getParent());
      Files.writeString(file, listed.group(2));
      if (listed.group(1).endsWith(".java")) javac.add(file.toString());
    }
    // The decisions that the contract shows have to compile too.
    String decisions =
        Pattern.compile("(?ms)^```java\\n(record .*?)^```")
            .matcher(page)
            .results()
            .map(shown -> shown.group(1))
            .collect(Collectors.joining());
    javac.add(
        Files.writeString(
                folder.resolve("Shown.java"), "import org.wolfepack.plugin.*;" + decisions)
            .toString());
    run("javac", javac.toArray(String[]::new));
    Tutorial built = new Tutorial(folder);
    run(
        "jar",
        "cf",
        built.jar().toString(),
        "-C",
        classes,
        ".",
        "-C",
        folder.resolve("src/main/resources").toString(),
        ".");
    return built;
  }

  public Path jar() {
    return folder.resolve("packing.jar");
  }

  public Path items() {
    return folder.resolve("items.txt");
  }

  /** An instance whose items fill so many bins exactly, three to a bin. */
  public Path triplets(int bins) throws IOException {
    Random random = new Random(bins);
    StringBuilder text = new StringBuilder(3 * bins + " 1000");
    for (int bin = 0; bin < bins; bin++) {
      int first = random.nextInt(380, 490);
      int second = random.nextInt(251, (1000 - first) / 2);
      text.append(" %s %s %s".formatted(first, second, 1000 - first - second));
    }
    return Files.writeString(folder.resolve("triplets" + bins + ".txt"), text);
  }

  private static void run(String tool, String... arguments) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments))
        .as("%s", said)
        .isZero();
  }
}
