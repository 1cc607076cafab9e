package org.wolfepack.coordinator.membership;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.time.Duration;
import java.util.function.Consumer;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.Connection;
import org.wolfepack.protocol.net.Frame;
import org.wolfepack.protocol.net.Membership;
import org.wolfepack.settings.Settings;

/**
 * The coordinator's end of the link to one worker. Each is an actor, so that messages are encoded
 * and decoded in parallel and off the coordinator's thread.
 */
final class WorkerLink {
  record Greeter(int id, String name, int threads, ActorRef<Frame> actor, Vocabulary vocabulary) {}

  /** Joining may have to wait until Akka has removed an earlier member at the same address. */
  private static final double JOINING_SECONDS = 10;

  private final ActorRef<Object> self;
  private final Greeter peer;
  private final Consumer<Input> coordinator;
  private final Frame.Accept accept;
  private final Membership membership;
  private final Connection<Report> connection;
  private boolean joined;

  private boolean reportedGone;

  private WorkerLink(
      ActorContext<Object> context, Greeter peer, Consumer<Input> coordinator, Settings settings) {
    self = context.getSelf();
    this.peer = peer;
    this.coordinator = coordinator;
    accept =
        new Frame.Accept(
            ActorRefResolver.get(context.getSystem()).toSerializationFormat(self),
            settings.real(ClusterTunables.PATIENCE),
            Connection.MAX_BYTES,
            settings.count(ClusterTunables.PEER_PORT));
    membership = new Membership(context.getSystem());
    connection = new Connection<>(context, peer.vocabulary(), peer.actor(), Report.class);
  }

  static Behavior<Object> create(Greeter peer, Consumer<Input> coordinator, Settings settings) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(
                      new Connection.Timer(), Duration.ZERO, Connection.TICK);
                  return Behaviors.receiveMessage(
                      new WorkerLink(context, peer, coordinator, settings)::receive);
                }));
  }

  private Behavior<Object> receive(Object command) {
    if (command instanceof Frame.Ready ready && !joined && connection.ending() == null) join(ready);
    connection.handle(command);
    if (command instanceof Connection.Timer) {
      if (!joined && connection.ending() == null) peer.actor().tell(accept);
      connection.judge(!joined || membership.isSilent(peer.actor().path().address()), patience());
    }
    Frame.Close ending = connection.ending();
    if (joined && ending != null && !reportedGone) {
      reportedGone = true;
      coordinator.accept(
          new Input.Left(
              peer.id(), ending.reason() == Frame.Reason.BROKEN ? ending.detail() : null));
    }
    return connection.isClosed() ? Behaviors.stopped() : Behaviors.same();
  }

  /** A worker counts only once it has answered, which shows that both directions work. */
  private void join(Frame.Ready ready) {
    joined = true;
    connection.open(
        ready.maxBytes(),
        (report, bytes) -> coordinator.accept(new Input.Received(peer.id(), report, bytes)));
    coordinator.accept(
        new Input.Joined(
            peer.id(),
            peer.name(),
            ready.peerAddress(),
            peer.threads(),
            order -> self.tell(new Connection.Send(order))));
  }

  private double patience() {
    return accept.patienceSeconds() + (joined ? 0 : JOINING_SECONDS);
  }
}
