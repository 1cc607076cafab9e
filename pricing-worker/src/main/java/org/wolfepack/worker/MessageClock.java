package org.wolfepack.worker;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The processor time of this JVM's threads that carry messages: Akka's, and those for peers. */
final class MessageClock {
  private static final long PERIOD_NANOS = 1_000_000_000;
  private static final Pattern CARRIER =
      Pattern.compile("wolfepack-(akka|scheduler|peer|coordinator).*");

  /**
   * By thread, its time at the last reading. What one does after that and before it ends is missed.
   */
  private @Nullable Map<Long, Long> known;

  private long readAt = System.nanoTime();

  /** The seconds since the last reading; 0 at the first, and if the last was only just now. */
  double drain() {
    if (known != null && System.nanoTime() - readAt < PERIOD_NANOS) return 0;
    readAt = System.nanoTime();
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Map<Long, Long> now = new HashMap<>();
    long nanos = 0;
    for (ThreadInfo thread : threads.getThreadInfo(threads.getAllThreadIds())) {
      if (thread == null || !CARRIER.matcher(thread.getThreadName()).matches()) continue;
      long spent = threads.getThreadCpuTime(thread.getThreadId());
      now.put(thread.getThreadId(), spent);
      if (known != null) nanos += Math.max(0, spent - known.getOrDefault(thread.getThreadId(), 0L));
    }
    known = now;
    return nanos / 1e9;
  }
}
