package org.wolfepack.master;

import java.util.function.Function;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Stop;

/**
 * A thread's copy of the master that it last probed. Loading one inverts its basis, which costs as
 * much as a dozen probes, so the next probe of that master goes on from the copy.
 */
public final class WarmMaster {
  private static final ThreadLocal<WarmMaster> OF_THREAD = new ThreadLocal<>();

  private final MasterState state;
  private final Master master;
  private final Runnable rewind;

  /** That of the job which has it now. */
  private Stop stop;

  private WarmMaster(ComputeContext compute, MasterState state) {
    this.state = state;
    stop = compute.stop();
    master = new Master(compute.until(() -> stop.requested()), state);
    if (master.isDense()) master.program().solve(LinearProgram.Simplex.DUAL, 0);
    rewind = master.isDense() ? master.mark() : () -> {};
  }

  /** Lends a copy of {@code state}, to which the probe may add rows and columns. */
  @SuppressWarnings("ReferenceEquality") // A state is sent once, and is then one object.
  public static <R> R probe(ComputeContext compute, MasterState state, Function<Master, R> probe) {
    WarmMaster known = OF_THREAD.get();
    OF_THREAD.remove();
    WarmMaster warm =
        known != null && known.state == state ? known : new WarmMaster(compute, state);
    warm.stop = compute.stop();
    if (!warm.master.isDense()) {
      try (Master master = warm.master) {
        return probe.apply(master);
      }
    }
    R result = probe.apply(warm.master);
    warm.rewind.run();
    OF_THREAD.set(warm);
    return result;
  }
}
