package org.wolfepack.coordinator.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Messages in counted time. Each machine has one line out and one in, and a message takes its turn
 * on both, and the latency between. Those from one machine to another keep their order.
 */
public final class Network {
  /** One machine's lines, by when each is next free. */
  public static final class Lines {
    private final Map<Lines, Long> lastArrival = new HashMap<>();
    private long out;
    private long in;
  }

  private final EventLoop loop;
  private final long latencyNanos;
  private final double nanosPerByte;
  private final LongSupplier delay;

  /** {@code delay} gives each message's nanoseconds beyond the latency. */
  public Network(EventLoop loop, long latencyNanos, double bytesPerSecond, LongSupplier delay) {
    this.loop = loop;
    this.latencyNanos = latencyNanos;
    nanosPerByte = 1e9 / bytesPerSecond;
    this.delay = delay;
  }

  /** For the event loop. The message left at {@code nanos}, which is at most the latency ago. */
  public void send(Lines from, Lines to, long nanos, long bytes, Runnable arrive) {
    long transfer = (long) (nanosPerByte * (double) bytes);
    long leaves = Math.max(nanos, from.out);
    from.out = leaves + transfer;
    long reaches = from.lastArrival.merge(to, leaves + latencyNanos + delay.getAsLong(), Math::max);
    loop.at(
        reaches,
        () -> {
          to.in = Math.max(to.in, loop.nanos()) + transfer;
          loop.at(to.in, arrive);
        });
  }
}
