package org.wolfepack.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComputePoolTest {
  @Test
  void nestedLoopsRunEveryIterationOnce() {
    AtomicLongArray runs = new AtomicLongArray(50 * 20);
    try (ComputePool pool = new ComputePool(3, new WarmUp(0))) {
      pool.forEach(
          50, outer -> pool.forEach(20, inner -> runs.incrementAndGet(outer * 20 + inner)));
    }
    assertThat(IntStream.range(0, runs.length()).mapToLong(runs::get)).containsOnly(1L);
  }

  @Test
  void aFailureInAnyThreadReachesTheCaller() {
    try (ComputePool pool = new ComputePool(3, new WarmUp(0))) {
      assertThatThrownBy(() -> pool.forEach(100, index -> ((Stop) () -> index == 77).check()))
          .isInstanceOf(Stopped.class);
    }
  }

  @Test
  void idleWorkDoesNotKeepTasksWaiting() throws InterruptedException {
    CountDownLatch idled = new CountDownLatch(1);
    CountDownLatch ran = new CountDownLatch(1);
    try (ComputePool pool = new ComputePool(1)) {
      pool.whenIdle(
          () -> {
            idled.countDown();
            return true;
          });
      assertThat(idled.await(1, TimeUnit.MINUTES)).isTrue();
      pool.execute(ran::countDown);
      assertThat(ran.await(1, TimeUnit.MINUTES)).isTrue();
    }
  }

  @Test
  void aLoopStaysOnItsOwnerDuringTheWarmUp() {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    try (ComputePool pool = new ComputePool(3, new WarmUp(Long.MAX_VALUE))) {
      pool.forEach(100_000, index -> used.add(Thread.currentThread()));
    }
    assertThat(used).containsExactly(Thread.currentThread());
  }

  @Test
  void aLoopThatOutlastsTheWarmUpRunsEveryIterationOnce() {
    AtomicLongArray runs = new AtomicLongArray(200);
    try (ComputePool pool = new ComputePool(3, new WarmUp(1_000_000))) {
      pool.forEach(
          runs.length(),
          index -> {
            LockSupport.parkNanos(100_000);
            runs.incrementAndGet(index);
          });
    }
    assertThat(IntStream.range(0, runs.length()).mapToLong(runs::get)).containsOnly(1L);
  }
}
