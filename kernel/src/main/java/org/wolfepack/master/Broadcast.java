package org.wolfepack.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Offer;

/**
 * The duals that other processes are pricing for one node, several vectors at once. Their columns
 * come in over the next rounds. They prove nothing, so they may be late or lost.
 */
public final class Broadcast {
  public static final Broadcast NONE = new Broadcast(null, (duals, turn) -> List.of());

  /** While the node has cheap pricing of its own to do, each round sends so many vectors. */
  private static final int SENT_IN_PASSING = 2;

  /** From so many partners, the next of their answers comes sooner than the node's own would. */
  private static final int ENOUGH_TO_WAIT = 2;

  /** Makes the jobs that price one vector thoroughly. */
  @FunctionalInterface
  public interface Jobs {
    /** {@code turn} counts the vectors. There is no job if that would be too short to send. */
    List<? extends Job<Priced>> at(Duals duals, int turn);
  }

  private final @Nullable JobRunner runner;
  private final Jobs jobs;
  private final List<Offer<Priced>> pending = new ArrayList<>();
  private int turn;

  public Broadcast(@Nullable JobRunner runner, Jobs jobs) {
    this.runner = runner;
    this.jobs = jobs;
  }

  /** The node's partners that are free, or would be if it withdrew its duals. */
  public int partners() {
    if (runner == null) return 0;
    return runner.help().partners()
        + (int) pending.stream().filter(offer -> !offer.hasEnded()).count();
  }

  /** Frees one partner, if all are pricing. */
  public void makeRoom() {
    if (runner != null && runner.help().partners() == 0 && !pending.isEmpty())
      pending.remove(pending.size() - 1).withdraw();
  }

  boolean isOn() {
    return partners() > 0;
  }

  /** Whether the node does better to wait for the others than to price thoroughly itself. */
  boolean isWorthWaitingFor() {
    return partners() >= ENOUGH_TO_WAIT && !pending.isEmpty();
  }

  /** Sends points from the head of the queue, for as long as the node's partners have room. */
  void send(Queue<Duals> points, boolean inPassing) {
    int most = inPassing ? SENT_IN_PASSING : Integer.MAX_VALUE;
    while (runner != null && most-- > 0 && runner.help().partners() > 0 && !points.isEmpty()) {
      for (Job<Priced> job : jobs.at(points.remove().sparse(), turn++))
        pending.add(runner.offer(job));
    }
  }

  /** The answers that have come. */
  List<Priced> collect() {
    List<Offer<Priced>> ended = pending.stream().filter(Offer::hasEnded).toList();
    pending.removeAll(ended);
    return ended.stream().map(Offer::await).flatMap(Optional::stream).toList();
  }

  /** Waits until an answer has come, and returns false if none is to come. */
  boolean awaitAny() {
    if (runner == null || pending.isEmpty()) return false;
    runner.awaitAny(pending);
    return true;
  }

  /** Frees the partners for a job that the node will wait for. */
  public void withdraw() {
    pending.forEach(Offer::withdraw);
    pending.clear();
  }
}
