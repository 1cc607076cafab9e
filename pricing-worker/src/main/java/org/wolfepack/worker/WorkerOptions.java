package org.wolfepack.worker;

import org.jspecify.annotations.Nullable;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Security;
import org.wolfepack.protocol.SetupException;

/**
 * How a worker process runs.
 *
 * @param host the address that others reach it on; by default the one that leads to the coordinator
 * @param port 0 for any free port
 * @param once whether to end when a solve ends, rather than wait for the next coordinator
 * @param practises whether to warm up the JIT compiler while it waits for its first coordinator
 */
public record WorkerOptions(
    HostPort join,
    int threads,
    @Nullable String host,
    int port,
    Security security,
    boolean once,
    boolean practises,
    Plugins plugins) {
  public WorkerOptions {
    if (threads < 1)
      throw new SetupException("A worker needs at least 1 thread, not " + threads + ".");
  }
}
