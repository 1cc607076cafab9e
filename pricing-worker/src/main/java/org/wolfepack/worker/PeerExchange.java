package org.wolfepack.worker;

import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.net.Piece;

/**
 * One part's end of a divided job's exchange. Messages go straight to the peers, in numbered
 * pieces. Nothing after a lost piece is taken, so the part waits, and the coordinator starts the
 * job again.
 */
final class PeerExchange implements Exchange {
  private static final long REPORT_MILLIS = 500;

  private final Task task;
  private final int part;
  private final List<Order.Peer> peers;
  private final PeerPost.Peers way;
  private final Consumer<Report> coordinator;
  private final int[] sent;
  private final int[] received;

  /** By peer, the pieces that are not yet read. A peer may be some messages ahead. */
  private final List<Queue<Piece>> unread = new ArrayList<>();

  PeerExchange(
      Task task,
      int part,
      List<Order.Peer> peers,
      PeerPost.Peers way,
      Consumer<Report> coordinator) {
    this.task = task;
    this.part = part;
    this.peers = peers;
    this.way = way;
    this.coordinator = coordinator;
    sent = new int[peers.size()];
    received = new int[peers.size()];
    while (unread.size() < peers.size()) unread.add(new ArrayDeque<>());
  }

  @Override
  public int part() {
    return part;
  }

  @Override
  public int parts() {
    return peers.size();
  }

  @Override
  public void repeated(long nanos) {
    task.noteRepeated(nanos);
  }

  @Override
  public void send(int to, long[] values) {
    try {
      sendPieces(to, values);
    } catch (OutOfMemoryError e) {
      throw outOfStep(e);
    }
  }

  @Override
  public long[] receive(int from) {
    try {
      return receivePieces(from);
    } catch (OutOfMemoryError e) {
      throw outOfStep(e);
    }
  }

  /**
   * A job may treat a lack of memory as an overflow and go on, which it must not with half a
   * message.
   */
  private static IllegalStateException outOfStep(OutOfMemoryError cause) {
    return new IllegalStateException("no memory for an exchange", cause);
  }

  private void sendPieces(int to, long[] values) {
    Order.Peer peer = peers.get(to);
    int start = 0;
    do {
      int end = Math.min(values.length, start + Piece.MOST_VALUES);
      long[] some = end - start == values.length ? values : Arrays.copyOfRange(values, start, end);
      way.post.send(
          peer.address(),
          new Piece(way.solve, peer.task(), part, sent[to]++, end == values.length, some));
      start = end;
    } while (start < values.length);
  }

  private long[] receivePieces(int from) {
    Piece piece = next(from);
    if (piece.last()) return piece.values();
    List<long[]> pieces = new ArrayList<>(List.of(piece.values()));
    while (!piece.last()) {
      piece = next(from);
      pieces.add(piece.values());
    }
    LongBuffer whole = LongBuffer.allocate(pieces.stream().mapToInt(some -> some.length).sum());
    pieces.forEach(whole::put);
    return whole.array();
  }

  private Piece next(int from) {
    while (unread.get(from).isEmpty()) {
      Piece piece = task.await(task.pieces(), REPORT_MILLIS);
      if (piece == null) {
        coordinator.accept(new Report.Waiting(task.id(), from, received[from], sent.clone()));
      } else if (piece.number() == received[piece.from()]) {
        received[piece.from()]++;
        unread.get(piece.from()).add(piece);
      }
    }
    return unread.get(from).remove();
  }
}
