package org.wolfepack.protocol.net;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One end of a channel that delivers messages of any size once and in order, over frames that may
 * be lost, repeated or reordered. It has no thread and no clock; its owner calls {@link #tick}.
 */
public final class Link {
  public static final Duration TICK = Duration.ofMillis(250);

  /** Akka drops frames over 256 KiB. */
  static final int CHUNK_BYTES = 128 * 1024;

  /** The most chunks sent and not yet acknowledged. */
  static final int WINDOW = 32;

  private static final int FIRST_RESEND_TICKS = 4;
  private static final int LAST_RESEND_TICKS = 16;
  private static final int HEARTBEAT_TICKS = 2;

  private final Consumer<Frame> wire;
  private final Consumer<byte[]> receiver;
  private final long maxMessageBytes;

  private final Deque<byte[]> unsent = new ArrayDeque<>();
  private final Deque<Frame.Chunk> unacknowledged = new ArrayDeque<>();
  private int unsentOffset;
  private long sent;
  private int stalledTicks;
  private int resendTicks = FIRST_RESEND_TICKS;
  private int quietTicks;

  private final Map<Long, Frame.Chunk> early = new HashMap<>();
  private final List<byte[]> pieces = new ArrayList<>();
  private long piecesBytes;
  private long received;
  private long receivedAsTold;
  private int silentTicks;

  public Link(Consumer<Frame> wire, Consumer<byte[]> receiver, long maxMessageBytes) {
    this.wire = wire;
    this.receiver = receiver;
    this.maxMessageBytes = maxMessageBytes;
  }

  public void send(byte[] message) {
    unsent.add(message);
    fillWindow();
  }

  /** Takes a chunk or an acknowledgement. Throws if the peer's message is over the limit. */
  public void receive(Frame frame) {
    silentTicks = 0;
    if (frame instanceof Frame.Ack ack) acknowledged(ack.received());
    if (frame instanceof Frame.Chunk chunk) {
      acknowledged(chunk.received());
      if (chunk.number() >= received && chunk.number() < received + WINDOW)
        early.put(chunk.number(), chunk);
      for (Frame.Chunk next = early.remove(received); next != null; next = early.remove(received)) {
        received++;
        assemble(next);
      }
      if (received - receivedAsTold >= WINDOW / 4) acknowledge();
    }
  }

  public void tick() {
    silentTicks++;
    if (!unacknowledged.isEmpty() && ++stalledTicks >= resendTicks) {
      stalledTicks = 0;
      resendTicks = Math.min(LAST_RESEND_TICKS, 2 * resendTicks);
      unacknowledged.forEach(wire);
    }
    if (++quietTicks >= HEARTBEAT_TICKS || received > receivedAsTold) acknowledge();
  }

  /** Counted in ticks, so that a process that was itself paused does not blame its peer. */
  public double silentSeconds() {
    return silentTicks * (double) TICK.toMillis() / 1000;
  }

  /** Tells the peer what has arrived, and that this end is alive. */
  public void acknowledge() {
    transmit(new Frame.Ack(received));
  }

  private void acknowledged(long count) {
    while (!unacknowledged.isEmpty() && unacknowledged.element().number() < count) {
      unacknowledged.remove();
      stalledTicks = 0;
      resendTicks = FIRST_RESEND_TICKS;
    }
    fillWindow();
  }

  private void fillWindow() {
    while (!unsent.isEmpty() && unacknowledged.size() < WINDOW) {
      byte[] message = unsent.element();
      int end = unsentOffset + Math.min(CHUNK_BYTES, message.length - unsentOffset);
      boolean last = end == message.length;
      Frame.Chunk chunk =
          new Frame.Chunk(sent++, received, last, Arrays.copyOfRange(message, unsentOffset, end));
      unsentOffset = last ? 0 : end;
      if (last) unsent.remove();
      unacknowledged.add(chunk);
      transmit(chunk);
    }
  }

  private void transmit(Frame frame) {
    receivedAsTold = received;
    quietTicks = 0;
    wire.accept(frame);
  }

  private void assemble(Frame.Chunk chunk) {
    piecesBytes += chunk.bytes().length;
    if (piecesBytes > maxMessageBytes) {
      throw new IllegalStateException(
          "a message is over the limit of " + maxMessageBytes + " bytes");
    }
    pieces.add(chunk.bytes());
    if (!chunk.last()) return;
    ByteBuffer message = ByteBuffer.allocate((int) piecesBytes);
    pieces.forEach(message::put);
    pieces.clear();
    piecesBytes = 0;
    receiver.accept(message.array());
  }
}
