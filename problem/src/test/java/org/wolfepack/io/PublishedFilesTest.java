package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Warnings;

/** The published solutions are independent truth for every distance function that they use. */
@EnabledIfSystemProperty(named = "wolfepack.benchmarks", matches = ".+")
class PublishedFilesTest {
  private final Path root = Path.of(System.getProperty("wolfepack.benchmarks"));

  @Test
  void everyInstanceIsReadWithNoWarningAndNoneIsCalledInfeasible() throws IOException {
    assertThat(files(".vrp"))
        .isNotEmpty()
        .allSatisfy(
            file -> {
              LoadedInstance loaded = InstanceReader.read(file, options(file));
              assertThat(Obstacles.find(loaded.instance())).isEmpty();
              assertThat(loaded.warnings()).as("%s", file).isEmpty();
            });
  }

  @Test
  void gil262HasTheThirteenDepotsThatItLists() {
    Path file = root.resolve("TSPLIB/gil262.vrp");
    Instance instance = InstanceReader.read(file, ReadOptions.DEFAULTS).instance();
    assertThat(instance.typeCount()).isEqualTo(13);
    assertThat(instance.customers()).isEqualTo(249);
  }

  @Test
  void everySolutionVerifiesButTheFourThatArePublishedWrong() throws IOException {
    Map<String, String> faults = new TreeMap<>();
    for (Path solution : files(".sol")) {
      String name = solution.getFileName().toString().replace(".sol", "");
      Path instance = solution.resolveSibling(name + ".vrp");
      Verification verdict = Verification.of(instance, options(instance), solution);
      if (!verdict.isValid()) faults.put(name, String.join("; ", verdict.faults()));
    }
    assertThat(faults).containsOnlyKeys("B-n50-k8", "B-n57-k7", "E-n30-k3", "fri-n26-k3");
    assertThat(faults.get("B-n50-k8")).contains("is visited 2 times", "is not visited");
    assertThat(faults.get("B-n57-k7")).contains("states cost 1153, but the routes cost");
    assertThat(faults.get("E-n30-k3")).contains("states cost 534, but the routes cost");
    assertThat(faults.get("fri-n26-k3")).contains("states cost 1353, but the routes cost");
  }

  @Test
  void noPublishedSolutionDeservesAWarning() throws IOException {
    assertThat(files(".sol"))
        .isNotEmpty()
        .allSatisfy(
            file -> {
              Path problem = Path.of(file.toString().replace(".sol", ".vrp"));
              LoadedInstance loaded = InstanceReader.read(problem, options(problem));
              Solution best =
                  Solution.of(
                      loaded.instance(), SolutionFile.read(file, loaded.instance()).routes());
              assertThat(loaded.warnings()).isEmpty();
              assertThat(Warnings.about(loaded.instance(), best)).isEmpty();
            });
  }

  private static ReadOptions options(Path file) {
    boolean unrounded = file.getFileName().toString().startsWith("CMT");
    return ReadOptions.DEFAULTS.withRounding(unrounded ? Rounding.NONE : null);
  }

  private List<Path> files(String extension) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }
}
