package org.wolfepack.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.api.Options;
import org.wolfepack.api.Problem;
import org.wolfepack.api.Result;
import org.wolfepack.api.Solve;
import org.wolfepack.api.Status;
import org.wolfepack.cli.Run;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.Plugin;
import org.wolfepack.plugin.ProblemPlugin;
import org.wolfepack.plugin.SearchListener;

/** The Java API with the tutorial's plug-in, which is built in this module. */
@Timeout(120)
class PluginApiTest {
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  private static ProblemPlugin plugin;
  private static Model model;

  @TempDir Path folder;

  @BeforeAll
  static void buildTheTutorial(@TempDir Path project) throws IOException {
    Tutorial tutorial = Tutorial.build(project, page -> page);
    plugin = Plugins.load(List.of(tutorial.jar())).problem().orElseThrow();
    model = plugin.read(tutorial.triplets(30));
  }

  @Test
  void aModelIsSolvedInTheGivenOrderAcrossACheckpoint() throws InterruptedException {
    AtomicInteger ranked = new AtomicInteger();
    Options options =
        ONE_THREAD
            .without("heuristic", "strong-branching")
            .withCheckpoint(folder, Duration.ofMinutes(1))
            .withNodeOrder((bound, depth) -> -ranked.incrementAndGet());

    Result first = Solve.run(plugin, model, options.withNodeLimit(1));
    Result second = Solve.run(plugin, model, options);

    assertThat(first.status()).isEqualTo(Status.UNKNOWN);
    assertThat(second.resumed()).isTrue();
    assertThat(second.status()).isEqualTo(Status.OPTIMAL);
    assertThat(model.verify(second.columns())).hasValue(30);
    assertThat(ranked).hasValueGreaterThan(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solve.run(Problem.read(Run.P16), options));
  }

  @Test
  void aListenerHearsOfARoutingSolve() throws InterruptedException {
    List<Double> costs = new CopyOnWriteArrayList<>();
    Plugin watcher =
        new Plugin() {
          @Override
          public String name() {
            return "watcher";
          }

          @Override
          public SearchListener listener() {
            return new SearchListener() {
              @Override
              public void onSolution(List<Column> columns, double cost) {
                costs.add(cost);
              }
            };
          }
        };

    Result result = Solve.run(Problem.read(Run.P16), ONE_THREAD.withPlugin(watcher));

    assertThat(costs).last().isEqualTo(result.cost().orElseThrow());
  }

  @Test
  void whatCannotApplyIsRefused() {
    Map.of(
            "a certificate", ONE_THREAD.withCertificate(folder.resolve("proof")),
            "arc-fixing", ONE_THREAD.without("arc-fixing"),
            "withListen", ONE_THREAD.withKey(folder.resolve("none.key")),
            "none.key", ONE_THREAD.withListen("127.0.0.1:0", 0).withKey(folder.resolve("none.key")))
        .forEach(
            (named, options) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> Solve.run(plugin, model, options))
                    .withMessageContaining(named));
  }
}
