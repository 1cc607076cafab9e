package org.wolfepack.worker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wolfepack.parallel.ComputePool;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.protocol.Mail;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.net.Post;

/** A worker process's side of every solve that it is lent to: one {@link Worker} for each. */
final class Workers {
  private final Consumer<Mail.ToCoordinator> coordinator;
  private final PeerPost pieces;
  private final Post post;
  private final Map<Long, Worker> bySolve = new HashMap<>();
  private boolean stopped;

  Workers(Consumer<Mail.ToCoordinator> coordinator, PeerPost pieces, Post post) {
    this.coordinator = coordinator;
    this.pieces = pieces;
    this.post = post;
  }

  synchronized void handle(Mail.ToWorker mail, int bytes) {
    if (stopped) return;
    long solve = mail.solve();
    if (mail.order() instanceof Order.Welcome welcome) {
      Consumer<Report> reports =
          report -> coordinator.accept(new Mail.ToCoordinator(solve, report));
      bySolve.put(
          solve,
          new Worker(welcome.threads(), ComputePool::new, true, reports, pieces.open(solve, post)));
    }
    if (mail.order() instanceof Order.Farewell) end(solve);
    Worker worker = bySolve.get(solve);
    if (worker != null) worker.handle(mail.order(), bytes);
  }

  /** Ends every solve, from any thread. */
  synchronized void stop() {
    stopped = true;
    List.copyOf(bySolve.keySet()).forEach(this::end);
  }

  /** Does not wait for the computing threads: one may be deep in a native call. */
  private void end(long solve) {
    pieces.close(solve);
    Worker worker = bySolve.remove(solve);
    if (worker == null) return;
    worker.stop();
    Daemons.named("close").newThread(worker::close).start();
  }
}
