package org.wolfepack.worker;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.wolfepack.protocol.net.Piece;
import org.wolfepack.protocol.net.Post;

/** A process's pieces, sorted by solve. Thread-safe. */
public final class PeerPost {
  /** Pieces come late by seconds, and no more solves than these end in that time. */
  private static final int REMEMBERED_ENDS = 1024;

  private final Map<Long, PieceInboxes> bySolve = new HashMap<>();
  private final Set<Long> ended = new LinkedHashSet<>();

  /** A peer may be quicker than the order that opens a solve here, so any piece opens it. */
  public synchronized void deliver(Piece piece) {
    if (!ended.contains(piece.solve())) inboxes(piece.solve()).deliver(piece);
  }

  /** One solve's way to its peers, which {@code post} reaches. */
  public Peers open(long solve, Post post) {
    return new Peers(solve, post, inboxes(solve));
  }

  public synchronized void close(long solve) {
    bySolve.remove(solve);
    ended.add(solve);
    if (ended.size() > REMEMBERED_ENDS) ended.remove(ended.iterator().next());
  }

  private synchronized PieceInboxes inboxes(long solve) {
    return bySolve.computeIfAbsent(solve, unused -> new PieceInboxes());
  }

  /** Where one solve's pieces go, and where those for it arrive. */
  public static final class Peers {
    final long solve;
    final Post post;
    final PieceInboxes inboxes;

    private Peers(long solve, Post post, PieceInboxes inboxes) {
      this.solve = solve;
      this.post = post;
      this.inboxes = inboxes;
    }
  }
}
