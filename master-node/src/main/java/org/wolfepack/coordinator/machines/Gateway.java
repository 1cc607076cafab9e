package org.wolfepack.coordinator.machines;

import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.Connection;
import org.wolfepack.protocol.net.Frame;
import org.wolfepack.protocol.net.Membership;
import org.wolfepack.settings.Settings;

/**
 * The actor that admits workers, gives each a {@link WorkerLink}, and downs members that have none.
 */
final class Gateway {
  private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);
  private static final int MAX_THREADS = 65_536;

  /** Tells every worker that nothing more will be solved, and counts down once they all know. */
  record Dismiss(CountDownLatch done) {}

  private record LinkEnded(Address worker) {}

  private record Admitted(ActorRef<Frame> worker, ActorRef<Object> link) {}

  private final ActorContext<Object> context;

  private final Lending lending;
  private final Vocabulary vocabulary;
  private final Settings settings;

  private final Membership membership;
  private final Map<Address, Admitted> links = new HashMap<>();
  private @Nullable ActorRef<Frame> lastRefused;
  private int lastLink;
  private @Nullable CountDownLatch dismissed;

  private Gateway(
      ActorContext<Object> context, Lending lending, Vocabulary vocabulary, Settings settings) {
    this.context = context;
    this.vocabulary = vocabulary;
    this.lending = lending;
    this.settings = settings;
    membership = new Membership(context.getSystem());
    membership.found();
  }

  static Behavior<Object> create(Lending lending, Vocabulary vocabulary, Settings settings) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(new Connection.Timer(), Connection.TICK);
                  return Behaviors.receiveMessage(
                      new Gateway(context, lending, vocabulary, settings)::receive);
                }));
  }

  private Behavior<Object> receive(Object command) {
    if (command instanceof Frame.Hello hello) {
      if (dismissed == null) admit(hello);
    } else if (command instanceof LinkEnded ended) {
      links.remove(ended.worker());
    } else if (command instanceof Connection.Timer) {
      membership.downAllBut(links.keySet());

    } else if (command instanceof Dismiss dismiss) {
      dismissed = dismiss.done();
      links
          .values()
          .forEach(each -> each.link.tell(new Connection.Hangup(Frame.Reason.FINISHED, "")));
    }
    if (dismissed != null && links.isEmpty()) dismissed.countDown();
    return Behaviors.same();
  }

  private void admit(Frame.Hello hello) {
    ActorRef<Frame> worker =
        ActorRefResolver.get(context.getSystem()).resolveActorRef(hello.replyTo());
    Address address = worker.path().address();
    Admitted known = links.get(address);
    if (known != null) {
      // A new process at this address is admitted once the old one's link has ended.
      if (!known.worker.equals(worker))
        known.link.tell(new Connection.Hangup(Frame.Reason.BROKEN, "it has started again"));
      return;
    }
    String name = address.hostPort().replaceFirst(".*@", "");
    String objection = objection(hello);
    if (objection != null) {
      // A worker repeats its greeting until it is answered.
      if (!worker.equals(lastRefused)) LOG.warn("Refused worker {}: {}", name, objection);
      lastRefused = worker;
      worker.tell(new Frame.Close(Frame.Reason.REFUSED, objection));
      return;
    }
    WorkerLink.Greeter peer = new WorkerLink.Greeter(hello.threads(), worker, vocabulary);
    ActorRef<Object> link =
        context.spawn(WorkerLink.create(peer, lending, settings), "worker-" + ++lastLink);
    context.watchWith(link, new LinkEnded(address));
    links.put(address, new Admitted(worker, link));
  }

  private @Nullable String objection(Frame.Hello hello) {
    String difference = vocabulary.objection(hello.version()).orElse(null);
    if (difference != null) return difference;
    if (hello.threads() < 1 || hello.threads() > MAX_THREADS)
      return "it offers " + hello.threads() + " threads.";
    return null;
  }
}
