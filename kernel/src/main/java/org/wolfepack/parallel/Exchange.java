package org.wolfepack.parallel;

import java.util.List;

/** Connects the parts of a job that run in lock step in different processes. */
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
        public List<long[]> allGather(long[] mine) {
          return List.of(mine);
        }
      };

  /** This part's number, from 0. */
  int part();

  int parts();

  /**
   * Waits until every part has called, and returns what each gave, by part. Throws {@link Stopped}
   * if the job was abandoned, as it is when a part is lost.
   */
  List<long[]> allGather(long[] mine);
}
