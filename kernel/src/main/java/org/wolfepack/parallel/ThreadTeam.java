package org.wolfepack.parallel;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The threads of one process that can share a loop. */
public interface ThreadTeam {
  /** The calling thread alone. */
  ThreadTeam SOLO =
      (count, body) -> {
        for (int index = 0; index < count; index++) body.accept(index);
      };

  /** The most threads that may run a loop at once. */
  default int threads() {
    return 1;
  }

  /**
   * Runs {@code body} for 0 to {@code count - 1} on the caller and on any idle threads, and returns
   * when all have ended. The first failure is rethrown. Iterations never wait for each other.
   */
  void forEach(int count, IntConsumer body);

  /** The same, with each iteration's result in order. */
  default <T> List<T> map(int count, IntFunction<T> body) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, index -> results.set(index, body.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
