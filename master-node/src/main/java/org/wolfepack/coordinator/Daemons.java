package org.wolfepack.coordinator;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep a JVM from exiting. */
final class Daemons {
  private Daemons() {}

  static ThreadFactory named(String job) {
    return work -> {
      Thread thread = new Thread(work, "wolfepack-" + job);
      thread.setDaemon(true);
      return thread;
    };
  }
}
