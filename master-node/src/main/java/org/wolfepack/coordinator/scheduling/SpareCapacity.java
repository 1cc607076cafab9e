package org.wolfepack.coordinator.scheduling;

import java.util.List;
import org.wolfepack.coordinator.membership.Member;
import org.wolfepack.coordinator.membership.Roster;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Parallelism;

/** The threads that are solving no node, and so could help with one. */
public record SpareCapacity(Roster roster, Parallelism parallelism, int maxParts) {
  /** Tells the workers that solve nodes how much help there is, so that they ask only then. */
  public void announce() {
    if (parallelism == Parallelism.NODES) return;
    List<Member> idle =
        roster.present().stream().filter(member -> member.threads > member.nodes).toList();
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
      Order.Spare spare = new Order.Spare(Math.min(partners, maxParts - 1), threads, roundTrip);
      if (!spare.equals(owner.toldSpare)) owner.send(spare);
      owner.toldSpare = spare;
    }
  }

  /** Parts are equal, so a partner with far fewer threads would hold the owner back. */
  boolean keepsUp(int freeThreads, Member owner) {
    return parallelism == Parallelism.PRICING || 2 * freeThreads > owner.threads;
  }
}
