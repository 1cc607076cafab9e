package org.wolfepack.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.pricing.RoutePool;

/** Values that cross a connection once, between two codecs with messages in flight both ways. */
class SharedValuesTest {
  private record InFlight(byte[] bytes, List<Object> values) {}

  @Test
  void aPoolCrossesOnceAndComesBackForNothing() {
    MessageCodec coordinator = new MessageCodec(Vocabulary.of(Plugins.NONE));
    MessageCodec worker = new MessageCodec(Vocabulary.of(Plugins.NONE));
    RoutePool pool = pool(1, 10_000);

    byte[] first = coordinator.encode(pool);
    byte[] second = coordinator.encode(pool);
    RoutePool received = worker.decode(first, RoutePool.class);
    assertThat(worker.decode(second, RoutePool.class)).isSameAs(received);
    byte[] back = worker.encode(List.of(received, received));

    assertThat(first.length).isGreaterThan(10_000);
    assertThat(second.length + back.length).isLessThan(50);
    assertThat(coordinator.decode(back, Object.class)).isEqualTo(List.of(pool, pool));
  }

  @Test
  void noMessageNamesAValueThatItsReaderHasForgotten() {
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      long budget = random.nextInt(2000);
      List<MessageCodec> ends =
          List.of(
              new MessageCodec(Vocabulary.of(Plugins.NONE), budget),
              new MessageCodec(Vocabulary.of(Plugins.NONE), budget));
      List<List<Object>> held = List.of(new ArrayList<>(), new ArrayList<>());
      List<Queue<InFlight>> towards = List.of(new ArrayDeque<>(), new ArrayDeque<>());
      for (int step = 0; step < 500; step++) {
        int end = random.nextInt(2);
        List<Object> own = held.get(end);
        if (random.nextBoolean() && !towards.get(end).isEmpty()) {
          InFlight message = towards.get(end).remove();
          List<?> values = (List<?>) ends.get(end).decode(message.bytes(), Object.class);
          assertThat(marks(values)).isEqualTo(marks(message.values()));
          own.addAll(values);
          continue;
        }
        own.add(pool(step, random.nextInt(1, 200)));
        List<Object> values =
            random.ints(3, Math.max(0, own.size() - 12), own.size()).mapToObj(own::get).toList();
        towards.get(1 - end).add(new InFlight(ends.get(end).encode(values), values));
      }
    }
  }

  private static List<Integer> marks(List<?> pools) {
    return pools.stream().map(pool -> ((RoutePool) pool).route(0).stops()[0]).toList();
  }

  private static RoutePool pool(int mark, int length) {
    char[] stops = new char[length];
    stops[0] = (char) mark;
    return new RoutePool(stops, new int[] {0, length});
  }
}
