package org.wolfepack.worker;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.Offer;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;

/** An offer that has gone to the coordinator. For the thread of its node. */
final class SentOffer<R> implements Offer<R> {
  private final Delegations delegations;
  private final Task node;
  private final BlockingQueue<Order.Verdict> inbox = new LinkedBlockingQueue<>();
  private final long request;
  private Order.@Nullable Verdict verdict;

  SentOffer(Job<R> job, Delegations delegations, Task node, Runnable onEnd) {
    this.delegations = delegations;
    this.node = node;
    Consumer<Order.Verdict> onVerdict =
        ((Consumer<Order.Verdict>) inbox::add).andThen(ended -> onEnd.run());
    request = delegations.request(job, Report.Mode.OFFERED, node, onVerdict, (task, parts) -> {});
  }

  @Override
  public boolean hasEnded() {
    return verdict != null || !inbox.isEmpty();
  }

  @Override
  @SuppressWarnings("unchecked") // It is what the job returned on another thread.
  public Optional<R> await() {
    if (verdict == null) verdict = node.await(inbox);
    return verdict instanceof Order.Results done
        ? Optional.of((R) done.results().get(0))
        : Optional.empty();
  }

  @Override
  public void withdraw() {
    delegations.withdraw(request);
    verdict = new Order.Declined(request);
  }
}
