package org.wolfepack.worker;

import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.wolfepack.protocol.net.Piece;

/**
 * What the parts of jobs have been sent by their peers. A peer may be quicker than the order that
 * starts a part, so pieces wait here for tasks that are still to come. Thread-safe.
 */
final class PieceInboxes {
  private final TreeMap<Long, BlockingQueue<Piece>> byTask = new TreeMap<>();
  private long lastOpened;

  synchronized void deliver(Piece piece) {
    if (piece.task() > lastOpened || byTask.containsKey(piece.task())) of(piece.task()).add(piece);
  }

  /** Orders come in the order of their tasks. */
  synchronized BlockingQueue<Piece> open(long task) {
    lastOpened = task;
    return of(task);
  }

  synchronized void close(long task) {
    byTask.remove(task);
  }

  private BlockingQueue<Piece> of(long task) {
    return byTask.computeIfAbsent(task, unused -> new LinkedBlockingQueue<>());
  }
}
