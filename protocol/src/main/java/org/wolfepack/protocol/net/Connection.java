package org.wolfepack.protocol.net;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.delivery.ConsumerController;
import akka.actor.typed.delivery.ProducerController;
import akka.actor.typed.javadsl.ActorContext;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.protocol.MessageCodec;
import org.wolfepack.protocol.Vocabulary;

/**
 * What the actors at both ends of a link do alike: encode and decode, give up on a suspect peer,
 * and close. Akka's reliable delivery carries the messages, in chunks, once and in order.
 *
 * @param <I> the messages that come in
 */
public final class Connection<I> {
  public static final Duration TICK = Duration.ofMillis(250);

  /** The largest message that this process takes. */
  public static final int MAX_BYTES =
      (int) Math.min(MessageCodec.MAX_BYTES, Runtime.getRuntime().maxMemory() / 2);

  private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
  private static final String CONSUMER = "consumer";
  private static final int CLOSE_TRIES = 4;

  /** A message to send, as an actor's command. */
  public record Send(Object message) {}

  /** Asks an actor to close its connection. */
  public record Hangup(Frame.Reason reason, String detail) {}

  /** The timer's command. */
  public record Timer() {}

  private final ActorContext<Object> context;
  private final MessageCodec codec;
  private final ActorRef<Frame> peer;
  private final Class<I> incoming;
  private final ActorRef<ProducerController.Command<byte[]>> producer;
  private final ActorRef<ConsumerController.Command<byte[]>> consumer;
  private final Queue<byte[]> unsent = new ArrayDeque<>();
  private @Nullable ActorRef<byte[]> demand;
  private ObjIntConsumer<I> receiver = (message, bytes) -> {};
  private int peerMaxBytes;
  private int suspectTicks;
  private Frame.@Nullable Close ending;
  private int closeTriesLeft;

  /** What arrives is held back until it is opened. */
  public Connection(
      ActorContext<Object> context,
      Vocabulary vocabulary,
      ActorRef<Frame> peer,
      Class<I> incoming) {
    this.context = context;
    this.peer = peer;
    this.incoming = incoming;
    codec = new MessageCodec(vocabulary);
    producer =
        context.spawn(
            ProducerController.create(byte[].class, "link", Optional.empty()), "producer");
    consumer = context.spawn(ConsumerController.create(), CONSUMER);
    Hangup failed = new Hangup(Frame.Reason.BROKEN, "the delivery of messages stopped");
    context.watchWith(producer, failed);
    context.watchWith(consumer, failed);
  }

  /** The receiver is given each message and its size in bytes. */
  public void open(int maxBytes, ObjIntConsumer<I> messages) {
    peerMaxBytes = maxBytes;
    receiver = messages;
    String peerConsumer = peer.path().child(CONSUMER).toSerializationFormat();
    producer.tell(new ProducerController.Start<>(context.getSelf().narrow()));
    producer.tell(
        new ProducerController.RegisterConsumer<>(
            ActorRefResolver.get(context.getSystem()).resolveActorRef(peerConsumer)));
    consumer.tell(new ConsumerController.Start<>(context.getSelf().narrow()));
  }

  /** Takes a frame, a message of Akka's delivery, or one of this class's commands. */
  public void handle(Object command) {
    if (command instanceof Frame.Close close) {
      peer.tell(new Frame.Closed());
      if (ending == null) ending = close;
      closeTriesLeft = 0;
    } else if (ending == null) {
      try {
        handleWhileOpen(command);
      } catch (RuntimeException | OutOfMemoryError e) {
        LOG.debug("A message could not be handled", e);
        close(Frame.Reason.BROKEN, e.toString().lines().findFirst().orElse(""));
      }
    } else if (command instanceof Frame.Closed) {
      closeTriesLeft = 0;
    } else if (command instanceof Timer && closeTriesLeft > 0) {
      closeTriesLeft--;
      peer.tell(ending);
    }
  }

  /**
   * At each tick, takes whether the peer is under suspicion. That is counted in ticks, so that a
   * process that was itself paused does not blame its peer.
   */
  public void judge(boolean suspect, double patienceSeconds) {
    suspectTicks = suspect ? suspectTicks + 1 : 0;
    long silence = TICK.multipliedBy(suspectTicks).plus(Membership.SUSPECT_AFTER).toMillis();
    if (ending == null && suspectTicks > 1 && silence >= 1000 * patienceSeconds)
      close(Frame.Reason.BROKEN, "nothing was heard for " + Math.round(silence / 1e3) + " s");
  }

  /** Why the connection no longer carries messages; null while it does. */
  public Frame.@Nullable Close ending() {
    return ending;
  }

  /** Whether it has ended, and the peer knows or cannot be told. */
  public boolean isClosed() {
    return ending != null && closeTriesLeft == 0;
  }

  private void handleWhileOpen(Object command) {
    if (command instanceof Send send) {
      byte[] bytes = codec.encode(send.message());
      if (bytes.length > peerMaxBytes)
        throw new IllegalStateException(
            "a message is over the limit of " + peerMaxBytes + " bytes");
      unsent.add(bytes);
    } else if (command instanceof ProducerController.RequestNext<?> next) {
      demand = next.sendNextTo().unsafeUpcast();
    } else if (command instanceof ConsumerController.Delivery<?> delivery) {
      delivery.confirmTo().tell(ConsumerController.confirmed());
      byte[] bytes = (byte[]) delivery.message();
      receiver.accept(codec.decode(bytes, incoming), bytes.length);
    } else if (command instanceof Frame.Hail) {
      peer.tell(new Frame.Present());
    } else if (command instanceof Frame.Present) {
      suspectTicks = 0;
    } else if (command instanceof Hangup hangup) {
      close(hangup.reason(), hangup.detail());
    }
    if (demand == null || unsent.isEmpty()) return;
    demand.tell(unsent.remove());
    demand = null;
  }

  private void close(Frame.Reason reason, String detail) {
    ending = new Frame.Close(reason, detail.substring(0, Math.min(detail.length(), 1000)));
    closeTriesLeft = CLOSE_TRIES;
    peer.tell(ending);
  }
}
