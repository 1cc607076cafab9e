package org.wolfepack.coordinator.scheduling;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.membership.Member;
import org.wolfepack.coordinator.membership.Roster;
import org.wolfepack.parallel.Help;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Parallelism;

/** The threads that are solving no node, and so could help with one. */
public record SpareCapacity(Roster roster, Parallelism parallelism, int maxParts) {
  /**
   * Tells the workers that solve nodes how much help there is, so that they ask only then.
   *
   * @param unsolved the nodes that are open or being solved
   */
  public void announce(long unsolved) {
    if (parallelism == Parallelism.NODES) return;
    List<Member> idle =
        roster.present().stream().filter(member -> member.threads > member.nodes).toList();
    int free = 0;

    int threadsInAll = 0;
    for (Member member : roster.present()) {
      free += Math.max(0, member.threads - member.running);

      threadsInAll += Math.max(member.threads, member.nodes);
    }
    List<Member> searchers =
        roster.present().stream()
            .sorted(Comparator.comparingLong(member -> -member.heuristicSteps()))
            .limit(2)
            .toList();
    for (Member owner : roster.present()) {
      if (owner.nodes == 0) continue;
      int partners = 0;
      int threads = 0;
      double roundTrip = 0;
      for (Member helper : idle) {
        if (helper == owner) continue;
        threads += helper.threads - helper.nodes;
        if (keepsUp(helper.threads - helper.nodes, owner)) partners++;
        roundTrip = Math.max(roundTrip, owner.roundTripSeconds() + helper.roundTripSeconds());
      }
      long steps =
          searchers.stream()
              .filter(other -> other != owner)
              .mapToLong(Member::heuristicSteps)
              .max()
              .orElse(0);
      Help help =
          parallelism == Parallelism.AUTO
              ? new Help(free, Math.max(0, (double) threadsInAll / unsolved - 1), steps)
              : Help.NONE;
      Order.Spare spare =
          new Order.Spare(Math.min(partners, maxParts - 1), threads, roundTrip, help);
      if (!spare.equals(owner.toldSpare)) owner.send(spare);
      owner.toldSpare = spare;
    }
  }

  /** Parts are equal, so a partner with far fewer threads would hold the owner back. */
  boolean keepsUp(int freeThreads, Member owner) {
    return parallelism == Parallelism.PRICING || 2 * freeThreads > owner.threads;
  }

  /**
   * A free thread for an offer. The earliest to join comes first, which leaves the others to the
   * heuristic.
   */
  @Nullable Member bestHelper() {
    return roster.free().stream()
        .filter(member -> !member.masterOnly())
        .min(Comparator.comparingInt(member -> member.id))
        .orElse(null);
  }
}
