package org.wolfepack.worker;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.protocol.Mail;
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
  private final String name;
  private final PeerPost pieces = new PeerPost();
  private volatile @Nullable Workers workers;
  private volatile @Nullable PeerSockets peers;

  JoinAttempt(String name, int threads, Vocabulary vocabulary, Endpoint endpoint) {
    this.name = name;
    this.endpoint = endpoint;
    this.vocabulary = vocabulary;
    this.threads = threads;
  }

  String name() {
    return name;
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
    if (open == null) open = new PeerSockets(endpoint, port, pieces::deliver);
    peers = open;
    return open;
  }

  Workers join(Consumer<Mail.ToCoordinator> coordinator, Post post) {
    Workers started = new Workers(coordinator, pieces, post);
    workers = started;
    return started;
  }

  boolean joined() {
    return workers != null;
  }

  void end(Frame.Close ending) {
    Workers running = workers;
    if (running != null) running.stop();
    endings.add(ending);
  }

  /** Why it ended, or null if it has not within {@code wait}. */
  Frame.@Nullable Close await(Duration wait) throws InterruptedException {
    return endings.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    PeerSockets open = peers;
    if (open != null) open.close();
    Workers running = workers;
    if (running != null) running.stop();
  }
}
