package org.wolfepack.parallel;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep a JVM from exiting. */
public final class Daemons {
  private Daemons() {}

  public static ThreadFactory named(String job) {
    return work -> {
      Thread thread = new Thread(work, "wolfepack-" + job);
      thread.setDaemon(true);
      return thread;
    };
  }
}
