package org.wolfepack.coordinator.machines;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.protocol.Mail;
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
  record Greeter(int threads, ActorRef<Frame> actor, Vocabulary vocabulary) {}

  /** Joining may have to wait until Akka has removed an earlier member at the same address. */
  private static final double JOINING_SECONDS = 10;

  private final ActorRef<Object> self;
  private final Greeter peer;
  private final Lending lending;
  private final Frame.Accept accept;
  private final Membership membership;
  private final Connection<Mail.ToCoordinator> connection;
  private @Nullable Machine machine;

  private WorkerLink(
      ActorContext<Object> context, Greeter peer, Lending lending, Settings settings) {
    self = context.getSelf();
    this.peer = peer;
    this.lending = lending;
    accept =
        new Frame.Accept(
            ActorRefResolver.get(context.getSystem()).toSerializationFormat(self),
            settings.real(ClusterTunables.PATIENCE),
            Connection.MAX_BYTES,
            settings.count(ClusterTunables.PEER_PORT));
    membership = new Membership(context.getSystem());
    connection =
        new Connection<>(context, peer.vocabulary(), peer.actor(), Mail.ToCoordinator.class);
  }

  static Behavior<Object> create(Greeter peer, Lending lending, Settings settings) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(
                      new Connection.Timer(), Duration.ZERO, Connection.TICK);
                  return Behaviors.receiveMessage(
                      new WorkerLink(context, peer, lending, settings)::receive);
                }));
  }

  private Behavior<Object> receive(Object command) {
    if (command instanceof Frame.Ready ready && machine == null && connection.ending() == null)
      join(ready);
    connection.handle(command);
    if (command instanceof Connection.Timer) {
      if (machine == null && connection.ending() == null) peer.actor().tell(accept);
      connection.judge(
          machine == null || membership.isSilent(peer.actor().path().address()), patience());
    }
    Frame.Close ending = connection.ending();
    if (machine != null && ending != null && ending.reason() != Frame.Reason.FINISHED)
      lending.onLeft(machine, ending.reason() == Frame.Reason.BROKEN ? ending.detail() : null);
    return connection.isClosed() ? Behaviors.stopped() : Behaviors.same();
  }

  /** A worker counts only once it has answered, which shows that both directions work. */
  private void join(Frame.Ready ready) {
    Machine joined =
        new Machine(
            ready.name(),
            ready.peerAddress(),
            peer.threads(),
            mail -> self.tell(new Connection.Send(mail)));
    machine = joined;
    connection.open(ready.maxBytes(), (mail, bytes) -> lending.onReport(joined, mail, bytes));
    lending.onJoined(joined);
  }

  private double patience() {
    return accept.patienceSeconds() + (machine != null ? 0 : JOINING_SECONDS);
  }
}
