package org.wolfepack.coordinator.scheduling;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.membership.Member;
import org.wolfepack.coordinator.membership.Roster;
import org.wolfepack.parallel.Help;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Parallelism;

/**
 * Lends the threads that are solving no node to those that are. Running nodes get equal shares of
 * the processes, and those of least bound get what is left over.
 */
public record SpareCapacity(
    Roster roster, NodeScheduler nodes, Parallelism parallelism, int maxParts) {
  /**
   * Tells the workers that solve nodes how much help there is, so that they ask only then.
   *
   * @param unsolved the nodes that are open or being solved
   */
  public void announce(long unsolved) {
    if (parallelism == Parallelism.NODES) return;
    List<Member> idle = idle();
    int free = 0;
    int threadsInAll = 0;
    for (Member member : roster.present()) {
      free += Math.max(0, member.threads - member.nodes - member.offers);
      threadsInAll += Math.max(member.threads, member.nodes);
    }
    List<Member> searchers =
        roster.present().stream()
            .sorted(Comparator.comparingLong(member -> -member.heuristicSteps()))
            .limit(2)
            .toList();
    List<NodeScheduler.Holder> holders = nodes.byNeed();
    Set<Member> told = new HashSet<>();
    for (int rank = 0; rank < holders.size(); rank++) {
      Member owner = holders.get(rank).member();
      if (!told.add(owner)) continue;
      int threads = 0;
      double roundTrip = 0;
      for (Member helper : idle) {
        if (helper == owner) continue;
        threads += helper.threads - helper.nodes;
        roundTrip += (owner.roundTripSeconds() + helper.roundTripSeconds()) / idle.size();
      }
      long steps =
          searchers.stream()
              .filter(other -> other != owner)
              .mapToLong(Member::heuristicSteps)
              .max()
              .orElse(0);
      int partners = partners(idle, holders, rank);
      Help help =
          parallelism == Parallelism.AUTO
              ? new Help(partners, free, Math.max(0, (double) threadsInAll / unsolved - 1), steps)
              : new Help(partners, 0, 0, steps);
      Order.Spare spare = new Order.Spare(threads, roundTrip, help);
      if (!spare.equals(owner.toldSpare)) owner.send(spare);
      owner.toldSpare = spare;
    }
  }

  /**
   * The most other processes that take a part of a running node's job. It may borrow from the
   * shares of the other nodes, but for those of the {@code rivals}, which are dividing jobs too.
   */
  int mostPartners(long nodeTask, int rivals) {
    List<NodeScheduler.Holder> holders = nodes.byNeed();
    int rank = holders.stream().map(NodeScheduler.Holder::task).toList().indexOf(nodeTask);
    List<Member> idle = idle();
    int own = partners(idle, holders, rank);
    int borrowing = Math.max(own, Math.min(2 * own + 1, idle.size() / (1 + rivals)));
    return Math.min(Math.max(1, borrowing), mostHelpers(holders.get(rank).member()));
  }

  private int mostHelpers(Member owner) {
    return maxParts - (owner.masterOnly() ? 0 : 1);
  }

  private int partners(List<Member> idle, List<NodeScheduler.Holder> holders, int rank) {
    Member owner = holders.get(rank).member();
    long able =
        idle.stream()
            .filter(helper -> helper != owner && keepsUp(helper.threads - helper.nodes, owner))
            .count();
    long share = (able + holders.size() - 1 - rank) / holders.size();
    return (int) Math.min(share, mostHelpers(owner));
  }

  private List<Member> idle() {
    return roster.present().stream().filter(member -> member.threads > member.nodes).toList();
  }

  /** Parts are equal, so a partner with far fewer threads would hold the owner back. */
  boolean keepsUp(int freeThreads, Member owner) {
    return parallelism == Parallelism.PRICING
        || 2 * freeThreads > owner.threads / Math.max(1, owner.nodes);
  }

  /**
   * A free thread for an offer. The earliest to join comes first, which leaves the others to the
   * heuristic.
   */
  @Nullable Member bestHelper() {
    return roster.free().stream()
        .filter(member -> !member.masterOnly())
        .min(
            Comparator.comparing((Member member) -> !member.remote())
                .thenComparingInt(member -> member.id))
        .orElse(null);
  }
}
