package org.wolfepack.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.plugins.Tutorial;
import org.wolfepack.plugin.PricingTask;

/** A full heap is played by a pricer, so that it strikes the same solve every time. */
@Timeout(180)
public class FullHeapTest {
  private static final int HUNGRY_ITEMS = 12;
  private static final AtomicBoolean full = new AtomicBoolean();
  private static final AtomicBoolean modestIsPricing = new AtomicBoolean();
  private static final AtomicBoolean modestMayEnd = new AtomicBoolean();

  /** The hungry solve fills the heap for a while before it fails. The modest one fails at once. */
  public static void allocate(PricingTask task) {
    if (task.duals().length == HUNGRY_ITEMS) {
      full.set(true);
      for (int wait = 0; wait < 100; wait++) LockSupport.parkNanos(5_000_000);
      full.set(false);
      throw new OutOfMemoryError("Java heap space");
    }
    while (!modestMayEnd.get() && !task.stopped().getAsBoolean()) {
      if (full.get()) throw new OutOfMemoryError("Java heap space");
      modestIsPricing.set(true);
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Test
  void onlyTheSolveThatFillsTheHeapFails(@TempDir Path folder) throws Exception {
    Tutorial packing =
        Tutorial.build(
            folder,
            page ->
                page.replace(
                    "this.task = task;",
                    "this.task = task; " + FullHeapTest.class.getName() + ".allocate(task);"));
    try (TestServer server = new TestServer(folder)) {
      server.start("--threads=2", "--plugin=" + packing.jar());
      String modest = server.queue(packing.triplets(10));
      TestServer.until(modestIsPricing::get);

      String hungry = server.queue(packing.items());
      assertThat(server.ended(hungry).get("failure").asText()).containsIgnoringCase("memory");

      modestMayEnd.set(true);
      assertThat(server.ended(modest).get("status").asText()).isEqualTo("optimal");
    }
  }
}
