package org.wolfepack.cli.serve;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.answer.LiveSolve;
import org.wolfepack.cli.web.Brief;
import org.wolfepack.cli.web.SolveFiles;
import org.wolfepack.cli.web.WatchedSolve;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.io.text.JsonObject;

/**
 * A solve from the moment that it has its id. Once it has ended, only its line of the queue stays
 * in memory.
 */
final class QueuedSolve implements WatchedSolve {
  final SolveFolder folder;

  /** Those of its attempts that ran out of memory while the heap was not theirs alone. */
  int crowdedFailures;

  private final Consumer<QueuedSolve> onCancel;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile Brief brief;
  private volatile @Nullable Attempt attempt;
  private volatile boolean cancelled;

  QueuedSolve(SolveFolder folder, Brief brief, Consumer<QueuedSolve> onCancel) {
    this.folder = folder;
    this.onCancel = onCancel;
    this.brief = brief;
    cancelled = folder.isCancelled();
    if (brief.state().equals(Brief.ENDED)) ended.countDown();
  }

  boolean hasEnded() {
    return ended.getCount() == 0;
  }

  boolean isCancelled() {
    return cancelled;
  }

  void begin(Attempt running) {
    attempt = running;
    update(brief.progress());
  }

  void update(SolveProgress progress) {
    brief = brief.with(Brief.RUNNING, null, progress);
  }

  void requeue() {
    brief = brief.with(Brief.QUEUED, null, brief.progress());
    attempt = null;
  }

  /** Once its result is stored. */
  void end(Brief last) {
    brief = last;
    ended.countDown();
    attempt = null;
  }

  @Override
  public Brief brief() {
    return brief;
  }

  @Override
  public @Nullable LiveSolve live() {
    Attempt running = attempt;
    return running == null ? null : running.live();
  }

  @Override
  public @Nullable InputStream open(String name) throws IOException {
    Attempt running = attempt;
    Brief now = brief;
    if (now.state().equals(Brief.ENDED)) return folder.open(name);
    return SolveFiles.open(
        name,
        now,
        running == null ? new JsonObject() : running.about(),
        running == null ? null : running.live());
  }

  @Override
  public void awaitEnd(Duration longest) throws InterruptedException {
    var unused = ended.await(longest.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public void cancel() {
    if (hasEnded()) return;
    folder.markCancelled();
    cancelled = true;
    onCancel.accept(this);
  }
}
