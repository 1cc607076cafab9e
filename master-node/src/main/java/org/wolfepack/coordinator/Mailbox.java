package org.wolfepack.coordinator;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An actor's address that works before its actor system is up. Until then a plain thread handles
 * the messages, in the same order and one at a time, so that the root need not wait for Akka.
 */
final class Mailbox<M> {
  private final Class<M> type;
  private final Consumer<M> handler;
  private final Executor standIn;
  private final Queue<M> early = new ArrayDeque<>();
  private @Nullable ActorRef<M> actor;

  /** The stand-in has one thread, and drops what it is given once it is shut down. */
  Mailbox(Class<M> type, Consumer<M> handler, Executor standIn) {
    this.type = type;
    this.handler = handler;
    this.standIn = standIn;
  }

  synchronized void tell(M message) {
    if (actor != null) {
      actor.tell(message);
    } else {
      early.add(message);
      standIn.execute(this::handleEarly);
    }
  }

  /** Spawns the actor, which takes over between two messages. */
  void moveTo(ActorSystem<?> system, String name, Props props) {
    Behavior<M> behavior =
        Behaviors.receive(type)
            .onAnyMessage(
                message -> {
                  handler.accept(message);
                  return Behaviors.same();
                })
            .build();
    ActorRef<M> spawned = system.systemActorOf(behavior, name, props);
    standIn.execute(() -> handOver(spawned));
  }

  /** Goes back to the stand-in, once the actor system has ended. */
  void moveBack() {
    standIn.execute(() -> handOver(null));
  }

  private synchronized void handOver(@Nullable ActorRef<M> successor) {
    actor = successor;
    while (successor != null && !early.isEmpty()) successor.tell(early.remove());
  }

  private void handleEarly() {
    M message = nextEarly();
    if (message != null) handler.accept(message);
  }

  private synchronized @Nullable M nextEarly() {
    return early.poll();
  }
}
