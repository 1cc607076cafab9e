package org.wolfepack.parallel;

import java.util.List;
import java.util.function.IntFunction;

/**
 * Connects the parts of a job that run in different processes. Each pair has a channel each way.
 */
public interface Exchange {
  /** A job done in one piece. */
  Exchange ALONE =
      new Exchange() {
        @Override
        public int part() {
          return 0;
        }

        @Override
        public int parts() {
          return 1;
        }

        @Override
        public List<long[]> swap(IntFunction<long[]> forPart) {
          return List.of(forPart.apply(0));
        }
      };

  /** This part's number, from 0. */
  int part();

  int parts();

  /**
   * Gives each part something that is never written to again, and returns what each has given this
   * one, by part. Throws {@link Stopped} if the job was abandoned, as it is when a part is lost.
   */
  List<long[]> swap(IntFunction<long[]> forPart);

  /** The same, where every part is given the same. */
  default List<long[]> allGather(long[] mine) {
    return swap(part -> mine);
  }

  /**
   * For the account of machine time: this part has spent so long on work that the first does too.
   */
  default void repeated(long nanos) {}
}
