package org.wolfepack.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.KryoException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.hosting.HostedMethod;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.parallel.Job;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

class MessageCodecTest {
  private record Stranger(int value) {}

  private record Mutable(StringBuilder text) {}

  private final MessageCodec codec = new MessageCodec(Vocabulary.of(Plugins.NONE));

  @Test
  void messagesSurviveTheWire() {
    Instance instance =
        Instance.cvrp(
            "Panadería",
            List.of("depot", "a"),
            new double[] {0, 1.5, 2, 0},
            new Demands(new long[] {0, 3}, 5, 1),
            Fleet.atMost(2, "test"),
            new DurationLimit(9, new double[] {0, 1}),
            null);
    Settings settings =
        Settings.DEFAULTS
            .with(RoutingTunables.NG_SIZE, 9)
            .switchingOff(Set.of(Technique.HEURISTIC));
    Solution solution = Solution.of(instance, List.of(Route.of(1)));
    List<Order> orders =
        List.of(
            new Order.Welcome(
                new Routing(instance),
                settings,
                new BranchCutAndPrice(solution),
                Double.POSITIVE_INFINITY,
                Parallelism.AUTO,
                1),
            new Order.TakePart(1, Long.MAX_VALUE, List.of(new Order.Peer(-1, "1@host:2"))),
            new Order.Results(2, Arrays.asList(1.5, "text", new int[] {-4}), 0.25));
    for (Order order : orders) {
      assertThat(codec.decode(codec.encode(order), Order.class))
          .usingRecursiveComparison()
          .isEqualTo(order);
    }
  }

  @Test
  void aForbiddenLegSurvivesTheWire() {
    Instance sent =
        Instance.cvrp(
            "one way",
            List.of("depot", "a"),
            new double[] {0, Instance.FORBIDDEN, 2, 0},
            new Demands(new long[] {0, 3}, 5, 0),
            Fleet.free("test"),
            null,
            null);
    Order welcome =
        new Order.Welcome(
            new Routing(sent),
            Settings.DEFAULTS,
            new BranchCutAndPrice(null),
            9,
            Parallelism.AUTO,
            1);
    Instance received =
        Routing.instanceOf(
            ((Order.Welcome) codec.decode(codec.encode(welcome), Order.class)).problem());
    assertThat(received.allows(0, 1)).isFalse();
    assertThat(received.cost(1, 0)).isEqualTo(2);
    assertThat(received.forbiddenLegs()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(classes = {Job.class, Routing.class})
  void everyMethodSubproblemAndJobOfAModuleIsRegistered(Class<?> member) throws Exception {
    Vocabulary vocabulary = Vocabulary.of(Plugins.NONE);
    Path classes = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> needed = new ArrayList<>();
    try (FileSystem jar = Files.isDirectory(classes) ? null : FileSystems.newFileSystem(classes)) {
      Path root = jar == null ? classes : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
          String name =
              root.relativize(file)
                  .toString()
                  .replaceAll("[/\\\\]", ".")
                  .replaceFirst("\\.class$", "");
          Class<?> type = Class.forName(name, false, Job.class.getClassLoader());
          if (!type.isInterface()
              && vocabulary.openInterfaces().stream().anyMatch(kind -> kind.isAssignableFrom(type)))
            needed.add(type);
        }
      }
    }
    assertThat(needed).containsAnyOf(BranchCutAndPrice.class, HostedMethod.class);
    // The path command takes no workers, and its method holds a listener.
    needed.removeIf(type -> type.getPackageName().equals("org.wolfepack.thesis.path"));
    needed.removeAll(vocabulary.types());
    assertThat(needed).as("types to add to a list of wire types").isEmpty();
  }

  @Test
  void onlyTheVocabularyCrosses() {
    assertThatThrownBy(() -> codec.encode(new Order.Results(1, List.of(new Stranger(1)), 0)))
        .hasMessageContaining("not registered");
    assertThatThrownBy(() -> new Vocabulary(List.of(Mutable.class), Plugins.NONE))
        .hasMessageContaining("StringBuilder");
    assertThatThrownBy(() -> codec.decode(codec.encode(new Order.Ping(1, true)), Report.class))
        .hasMessageContaining("not one Report");
  }

  @Test
  void theVersionFollowsTheTypes() {
    assertThat(new Vocabulary(List.of(Order.class), Plugins.NONE).version())
        .isEqualTo(new Vocabulary(List.of(Order.class), Plugins.NONE).version())
        .isNotEqualTo(new Vocabulary(List.of(Order.class, Stranger.class), Plugins.NONE).version());
  }

  @Test
  void aClaimedSizeIsCheckedBeforeAnythingIsAllocated() {
    for (Object empty : List.of(new long[0], new int[0], List.of(), Map.of(), "")) {
      byte[] honest = codec.encode(empty);
      byte[] huge = Arrays.copyOf(honest, honest.length + 4);
      System.arraycopy(new byte[] {-16, -1, -1, -1, 7}, 0, huge, honest.length - 1, 5);
      assertThatThrownBy(() -> codec.decode(huge, Object.class))
          .isInstanceOf(KryoException.class)
          .hasMessageContaining("claims");
    }
  }
}
