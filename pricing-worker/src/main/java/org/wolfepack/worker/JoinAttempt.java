package org.wolfepack.worker;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.Endpoint;
import org.wolfepack.protocol.net.Frame;
import org.wolfepack.protocol.net.PeerSockets;
import org.wolfepack.protocol.net.Post;

/** One try at working for a coordinator, shared by the actor and the thread that waits for it. */
final class JoinAttempt implements AutoCloseable {
  private final int threads;
  private final Vocabulary vocabulary;
  private final BlockingQueue<Frame.Close> endings = new LinkedBlockingQueue<>();
  private final Endpoint endpoint;
  private final PieceInboxes inboxes = new PieceInboxes();
  private volatile @Nullable Worker worker;
  private volatile @Nullable PeerSockets peers;

  JoinAttempt(int threads, Vocabulary vocabulary, Endpoint endpoint) {
    this.endpoint = endpoint;
    this.vocabulary = vocabulary;
    this.threads = threads;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  int threads() {
    return threads;
  }

  /** Opened when it is first asked for. */
  PeerSockets peers(int port) {
    PeerSockets open = peers;
    if (open == null) open = new PeerSockets(endpoint, port, inboxes::deliver);
    peers = open;
    return open;
  }

  Worker join(Consumer<Report> coordinator, Post post) {
    Worker started = new Worker(threads, true, coordinator, post, inboxes);
    worker = started;
    return started;
  }

  boolean joined() {
    return worker != null;
  }

  void end(Frame.Close ending) {
    Worker running = worker;
    if (running != null) running.stop();
    endings.add(ending);
  }

  /** Why it ended, or null if it has not within {@code wait}. */
  Frame.@Nullable Close await(Duration wait) throws InterruptedException {
    return endings.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Does not wait for the computing threads: one may be deep in a native call. */
  @Override
  public void close() {
    PeerSockets open = peers;
    if (open != null) open.close();
    Worker running = worker;
    if (running != null) Daemons.named("close").newThread(running::close).start();
  }
}
