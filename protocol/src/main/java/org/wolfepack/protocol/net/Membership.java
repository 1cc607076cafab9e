package org.wolfepack.protocol.net;

import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.cluster.ClusterEvent;
import akka.cluster.Member;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Down;
import akka.cluster.typed.Join;
import akka.cluster.typed.Subscribe;
import java.time.Duration;
import java.util.Set;

/**
 * The Akka cluster as one process sees it. Akka moves members up only while all reach each other,
 * so nothing here waits for that: a member counts as soon as it is joining.
 */
public final class Membership {
  /** The silence after which Akka's failure detector suspects a member. */
  static final Duration SUSPECT_AFTER = Duration.ofSeconds(2);

  private final Cluster cluster;
  private final akka.cluster.Cluster detecting;

  public Membership(ActorSystem<?> system) {
    cluster = Cluster.get(system);
    detecting = akka.cluster.Cluster.get(system);
  }

  /** Starts a cluster of which this process is the first member. */
  public void found() {
    join(cluster.selfMember().address());
  }

  public void join(Address member) {
    cluster.manager().tell(Join.create(member));
  }

  /** Sends an actor a message whenever a member comes or goes. */
  public void tellOfMembers(ActorRef<Object> actor) {
    cluster.subscriptions().tell(Subscribe.create(actor.narrow(), ClusterEvent.MemberEvent.class));
  }

  /** Downs every other member that is not among these. */
  public void downAllBut(Set<Address> kept) {
    for (Member member : cluster.state().getMembers()) {
      boolean stays =
          kept.contains(member.address())
              || member.address().equals(cluster.selfMember().address());
      if (!stays && !member.status().equals(MemberStatus.down()))
        cluster.manager().tell(new Down(member.address()));
    }
  }

  /** Whether this process has joined, and has not heard that it is down. */
  public boolean isMember() {
    MemberStatus status = cluster.selfMember().status();
    return !status.equals(MemberStatus.removed()) && !status.equals(MemberStatus.down());
  }

  /** By this process's own failure detector, whatever other members say. */
  public boolean isSilent(Address member) {
    return !detecting.failureDetector().isAvailable(member);
  }

  /** Whether this process is out of the cluster, or any member has lost any other. */
  public boolean isTroubled() {
    return !isMember() || !cluster.state().getUnreachable().isEmpty();
  }
}
