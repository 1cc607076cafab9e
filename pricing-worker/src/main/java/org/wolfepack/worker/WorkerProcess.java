package org.wolfepack.worker;

/** Lends this process's threads to one coordinator after another. It reports through SLF4J. */
public final class WorkerProcess {
  public WorkerProcess(WorkerOptions options) {}

  /**
   * Works until stopped or, with {@code once}, until a solve ends.
   *
   * @throws SetupException if an address or the key is unusable, or the coordinator refuses it
   */
  public void run() throws InterruptedException {
    throw new UnsupportedOperationException();
  }

  /** Hands back all work and makes {@link #run} return. For a shutdown hook: it waits briefly. */
  public void stop() {}
}
