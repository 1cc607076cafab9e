package org.wolfepack.parallel;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Connects the parts of a job that run in different processes. Each pair has a channel each way,
 * which keeps its messages in order.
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
        public void send(int to, long[] values) {
          throw new IndexOutOfBoundsException(to);
        }

        @Override
        public long[] receive(int from) {
          throw new IndexOutOfBoundsException(from);
        }
      };

  /** This part's number, from 0. */
  int part();

  int parts();

  /** Gives another part something that is never written to again, and does not wait. */
  void send(int to, long[] values);

  /**
   * Waits for another part's next message. Throws {@link Stopped} if the job was abandoned, as it
   * is when a part is lost.
   */
  long[] receive(int from);

  /**
   * Sends to every other part. Each begins with a different one, so that none is everybody's last.
   */
  default void sendToOthers(IntFunction<long[]> forPart) {
    for (int step = 1; step < parts(); step++) {
      int to = (part() + step) % parts();
      send(to, forPart.apply(to));
    }
  }

  /** Gives every part the same, and returns what each has given this one, by part. */
  default List<long[]> allGather(long[] mine) {
    sendToOthers(to -> mine);
    return IntStream.range(0, parts())
        .mapToObj(from -> from == part() ? mine : receive(from))
        .toList();
  }

  /**
   * For the account of machine time: this part has spent so long on work that the first does too.
   */
  default void repeated(long nanos) {}
}
