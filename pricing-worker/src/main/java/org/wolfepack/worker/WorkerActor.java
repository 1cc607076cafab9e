package org.wolfepack.worker;

import akka.actor.ActorSelection;
import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Adapter;
import akka.actor.typed.javadsl.Behaviors;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Mail;
import org.wolfepack.protocol.net.ActorSystems;
import org.wolfepack.protocol.net.Connection;
import org.wolfepack.protocol.net.Frame;
import org.wolfepack.protocol.net.Membership;
import org.wolfepack.protocol.net.PeerSockets;

/**
 * Greets a coordinator until it answers, joins its cluster, and connects it to its {@link Workers}.
 */
final class WorkerActor {
  private static final Logger LOG = LoggerFactory.getLogger(WorkerActor.class);

  private final ActorContext<Object> context;
  private final ActorRefResolver resolver;
  private final HostPort coordinator;
  private final ActorSelection gateway;
  private final JoinAttempt attempt;
  private final Membership membership;
  private @Nullable Accepted accepted;

  private record Accepted(
      Frame.Accept terms, ActorRef<Frame> peer, Connection<Mail.ToWorker> connection) {}

  private WorkerActor(ActorContext<Object> context, HostPort coordinator, JoinAttempt attempt) {
    this.context = context;
    this.coordinator = coordinator;
    this.attempt = attempt;
    resolver = ActorRefResolver.get(context.getSystem());
    membership = new Membership(context.getSystem());
    gateway =
        Adapter.toClassic(context.getSystem())
            .actorSelection(address() + "/system/" + ActorSystems.GATEWAY);
  }

  static Behavior<Object> create(HostPort coordinator, JoinAttempt attempt) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(
                      new Connection.Timer(), Duration.ZERO, Connection.TICK);
                  WorkerActor actor = new WorkerActor(context, coordinator, attempt);

                  return Behaviors.receiveMessage(actor::receive);
                }));
  }

  private Address address() {
    return ActorSystems.addressOf(coordinator);
  }

  private Behavior<Object> receive(Object command) {
    if (accepted == null) return greet(command);
    Connection<Mail.ToWorker> connection = accepted.connection;
    // The coordinator repeats its offer until it is answered.
    if ((command instanceof Frame.Accept || !attempt.joined()) && membership.isMember())
      answer(accepted);
    connection.handle(command);
    if (command instanceof Connection.Timer) {
      // A worker watches only a few members, so any trouble may mean that it is cut off.
      boolean troubled = membership.isTroubled();
      if (troubled) accepted.peer.tell(new Frame.Hail());
      connection.judge(troubled, accepted.terms.patienceSeconds());
    }
    Frame.Close ending = connection.ending();
    return ending != null && connection.isClosed() ? end(ending) : Behaviors.same();
  }

  private Behavior<Object> greet(Object command) {
    if (command instanceof Frame.Close close) return end(close);
    if (command instanceof Connection.Hangup hangup)
      return end(new Frame.Close(hangup.reason(), ""));
    if (command instanceof Connection.Timer) {
      String self = resolver.toSerializationFormat(context.getSelf());
      gateway.tell(
          new Frame.Hello(attempt.vocabulary().version(), self, attempt.threads()),
          akka.actor.ActorRef.noSender());
    } else if (command instanceof Frame.Accept accept) {
      ActorRef<Frame> peer = resolver.resolveActorRef(accept.replyTo());
      accepted =
          new Accepted(
              accept,
              peer,
              new Connection<>(context, attempt.vocabulary(), peer, Mail.ToWorker.class));
      membership.tellOfMembers(context.getSelf());
      membership.join(address());
    }
    return Behaviors.same();
  }

  private void answer(Accepted offer) {
    PeerSockets peers = attempt.peers(offer.terms.peerPort());
    offer.peer.tell(new Frame.Ready(Connection.MAX_BYTES, peers.address(), attempt.name()));
    if (attempt.joined()) return;
    ActorRef<Object> self = context.getSelf();
    Workers workers = attempt.join(mail -> self.tell(new Connection.Send(mail)), peers);
    offer.connection.open(offer.terms.maxBytes(), workers::handle);

    LOG.info("Joined the coordinator at {}", coordinator);
  }

  private Behavior<Object> end(Frame.Close ending) {
    attempt.end(ending);
    return Behaviors.stopped();
  }
}
