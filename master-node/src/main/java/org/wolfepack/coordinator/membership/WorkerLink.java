package org.wolfepack.coordinator.membership;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.Connection;
import org.wolfepack.protocol.net.Frame;
import org.wolfepack.protocol.net.Link;

/**
 * The coordinator's end of the link to one worker. Each is an actor, so that messages are encoded
 * and decoded in parallel and off the coordinator's thread.
 */
final class WorkerLink {
  record Peer(int id, String name, int threads, ActorRef<Frame> actor, Vocabulary vocabulary) {}

  private final ActorRef<Object> self;
  private final Peer peer;
  private final Consumer<Input> coordinator;
  private final Frame.Accept accept;
  private @Nullable Connection<Report> connection;
  private long unansweredMillis;
  private boolean reportedGone;

  private WorkerLink(
      ActorContext<Object> context,
      Peer peer,
      Consumer<Input> coordinator,
      double patienceSeconds) {
    self = context.getSelf();
    this.peer = peer;
    this.coordinator = coordinator;
    accept =
        new Frame.Accept(
            ActorRefResolver.get(context.getSystem()).toSerializationFormat(self), patienceSeconds);
  }

  static Behavior<Object> create(Peer peer, Consumer<Input> coordinator, double patienceSeconds) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(new Connection.Timer(), Duration.ZERO, Link.TICK);
                  return Behaviors.receiveMessage(
                      new WorkerLink(context, peer, coordinator, patienceSeconds)::receive);
                }));
  }

  private Behavior<Object> receive(Object command) {
    // A worker counts only once it has answered, which shows that both directions work.
    if (connection == null && command instanceof Frame) {
      connection =
          new Connection<>(
              peer.vocabulary(),
              peer.actor()::tell,
              accept.patienceSeconds(),
              Report.class,
              (report, bytes) -> coordinator.accept(new Input.Received(peer.id(), report, bytes)));
      coordinator.accept(
          new Input.Joined(
              peer.id(),
              peer.name(),
              peer.threads(),
              order -> self.tell(new Connection.Send(order))));
    }
    if (connection == null) return invite(command);
    connection.handle(command);
    Frame.Close ending = connection.ending();
    if (ending != null && !reportedGone) {
      reportedGone = true;
      coordinator.accept(
          new Input.Left(
              peer.id(), ending.reason() == Frame.Reason.BROKEN ? ending.detail() : null));
    }
    return connection.isClosed() ? Behaviors.stopped() : Behaviors.same();
  }

  private Behavior<Object> invite(Object command) {
    if (command instanceof Connection.Hangup hangup) {
      peer.actor().tell(new Frame.Close(hangup.reason(), ""));
      return Behaviors.stopped();
    }
    peer.actor().tell(accept);
    unansweredMillis += Link.TICK.toMillis();
    return unansweredMillis > 1000 * accept.patienceSeconds()
        ? Behaviors.stopped()
        : Behaviors.same();
  }
}
