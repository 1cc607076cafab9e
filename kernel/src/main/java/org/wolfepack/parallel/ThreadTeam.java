package org.wolfepack.parallel;

import java.util.function.IntConsumer;

/** The threads of one process that can share a loop. */
public interface ThreadTeam {
  /** The calling thread alone. */
  ThreadTeam SOLO =
      new ThreadTeam() {
        @Override
        public int threads() {
          return 1;
        }

        @Override
        public void forEach(int count, IntConsumer body) {
          for (int index = 0; index < count; index++) body.accept(index);
        }
      };

  /** The most threads that may run a loop at once. */
  int threads();

  /**
   * Runs {@code body} for 0 to {@code count - 1} on the caller and on any idle threads, and returns
   * when all have ended. The first failure is rethrown. Iterations never wait for each other.
   */
  void forEach(int count, IntConsumer body);
}
