package org.wolfepack.protocol.net;

import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.protocol.MessageCodec;
import org.wolfepack.protocol.Vocabulary;

/**
 * What the actors at both ends of a link do alike: encode and decode, watch for silence, and close.
 *
 * @param <I> the messages that come in
 */
public final class Connection<I> {
  private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
  private static final int CLOSE_TRIES = 4;

  /** A message to send, as an actor's command. */
  public record Send(Object message) {}

  /** Asks an actor to close its connection. */
  public record Hangup(Frame.Reason reason) {}

  /** The timer's command. */
  public record Timer() {}

  private final MessageCodec codec;
  private final Consumer<Frame> peer;
  private final Link link;
  private final double patienceSeconds;
  private Frame.@Nullable Close ending;
  private int closeTriesLeft;

  /** The receiver is given each message and its size in bytes. */
  public Connection(
      Vocabulary vocabulary,
      Consumer<Frame> peer,
      double patienceSeconds,
      Class<I> incoming,
      ObjIntConsumer<I> receiver) {
    MessageCodec own = new MessageCodec(vocabulary);
    codec = own;
    this.peer = peer;
    this.patienceSeconds = patienceSeconds;
    long limit = Math.min(MessageCodec.MAX_BYTES, Runtime.getRuntime().maxMemory() / 2);
    link =
        new Link(peer, bytes -> receiver.accept(own.decode(bytes, incoming), bytes.length), limit);
    link.acknowledge();
  }

  /** Takes a frame or one of this class's commands. */
  public void handle(Object command) {
    if (command instanceof Frame.Close close) {
      peer.accept(new Frame.Closed());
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
      peer.accept(ending);
    }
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
    if (command instanceof Send send) link.send(codec.encode(send.message()));
    if (command instanceof Frame frame) link.receive(frame);
    if (command instanceof Hangup hangup) close(hangup.reason(), "");
    if (command instanceof Timer) {
      link.tick();
      if (link.silentSeconds() >= patienceSeconds) {
        close(Frame.Reason.BROKEN, "nothing was heard for " + Math.round(patienceSeconds) + " s");
      }
    }
  }

  private void close(Frame.Reason reason, String detail) {
    ending = new Frame.Close(reason, detail.substring(0, Math.min(detail.length(), 1000)));
    closeTriesLeft = CLOSE_TRIES;
    peer.accept(ending);
  }
}
