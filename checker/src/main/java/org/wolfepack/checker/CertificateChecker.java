package org.wolfepack.checker;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Instance;

/**
 * Checks a certificate against an instance. One thread reads the steps in order, and a step runs as
 * soon as the one above it has, so subtrees are checked in parallel and few steps are held at once.
 */
public final class CertificateChecker {
  /** The steps that may be waiting; one counts again for every so many bytes of its text. */
  private static final int WINDOW = 256;

  private static final int BYTES_PER_PLACE = 1 << 17;

  /** No real certificate is compressed so far. */
  private static final int MOST_EXPANSION = 200;

  private static final String NEEDS_MEMORY =
      "checking it needs more memory. Give Java more with -Xmx.";

  private record Failure(int line, String step, Throwable cause) {}

  private final Instance instance;
  private final Path file;
  private final DoubleConsumer progress;
  private final Semaphore window = new Semaphore(WINDOW);
  private final AtomicLong bytesChecked = new AtomicLong();

  /**
   * A step counts until it has passed, so not even a failure that cannot be recorded lets one
   * through.
   */
  private final AtomicLong unchecked = new AtomicLong();

  private volatile @Nullable Failure first;

  /** Whether it is an optimum of version 1, which may prove less than one must today. */
  private boolean hasWiderGoal;

  private CertificateChecker(Instance instance, Path file, DoubleConsumer progress) {
    this.instance = instance;
    this.file = file;
    this.progress = progress;
  }

  /**
   * Checks every step, on so many threads.
   *
   * @param progress told the share that is checked, from any thread
   * @throws InputException if the file is unreadable, damaged, or too large for the heap
   */
  public static CheckResult check(
      Instance instance, Path file, int threads, DoubleConsumer progress)
      throws InterruptedException {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      CertificateChecker strict = new CertificateChecker(instance, file, progress);
      CheckResult result = strict.check(pool, false);
      return result.isValid() || !strict.hasWiderGoal
          ? result
          : new CertificateChecker(instance, file, progress).check(pool, true);
    } catch (NoSuchFileException e) {
      throw new InputException(file, "there is no such file.");
    } catch (EOFException e) {
      throw new InputException(file, "the certificate is damaged: it ends too early.");
    } catch (ZipException e) {
      throw new InputException(
          file,
          "it is damaged or is not a certificate ("
              + e.getMessage()
              + "). If its solve had --serve-most, give that here too.");
    } catch (IOException e) {
      throw new InputException(file, "it cannot be read (" + e.getMessage() + ").");
    } catch (OutOfMemoryError e) {
      throw new InputException(file, NEEDS_MEMORY);
    } finally {
      pool.shutdownNow();
    }
  }

  private InputStream open() throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      return new GZIPInputStream(in, 1 << 16);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** A pass of its own, which finds damage before any time is spent on steps. */
  private long measure() throws IOException {
    long most = (1 << 24) + MOST_EXPANSION * Files.size(file);
    try (InputStream in = open()) {
      byte[] buffer = new byte[1 << 16];
      long length = 0;
      for (int read = 0; read >= 0 && length <= most; read = in.read(buffer)) length += read;
      if (length > most) throw new InputException(file, "it expands too far to be a certificate.");
      return length;
    }
  }

  private CheckResult check(ForkJoinPool pool, boolean widely)
      throws IOException, InterruptedException {
    long length = measure();
    try (InputStream in = open()) {
      ProofTokens tokens = new ProofTokens(file, in);
      ProofReader reader = new ProofReader(tokens, instance);
      if (!reader.namesProblem(file))
        return CheckResult.refuted(
            "unknown", "the certificate is of another instance, fleet, capacity or rounding");
      Statement statement = reader.statement();
      try {
        ProofModel model = new ProofModel(instance, reader.ranks(), reader.addresses());
        Statement.ProofGoal goal = statement.goal(instance, model.ranks.blur());
        Statement.ProofGoal wider =
            reader.isVersionOne() ? statement.widerGoal(instance, goal, model.ranks.blur()) : null;
        hasWiderGoal = wider != null;
        if (widely && wider != null) goal = wider;
        checkSteps(
            tokens,
            reader,
            new StepRules(model, goal.wanted(), new TimeRules(model)),
            pool,
            length);
        window.acquire(WINDOW);
        Failure failure = first;
        if (failure == null && unchecked.get() != 0) throw new InputException(file, NEEDS_MEMORY);
        return failure == null
            ? goal.result()
            : CheckResult.refuted(statement.status(), describe(failure));
      } catch (Refutation refuted) {
        return CheckResult.refuted(statement.status(), String.valueOf(refuted.getMessage()));
      }
    }
  }

  /** A region is absent if a step above has closed it, or has failed. */
  private void checkSteps(
      ProofTokens tokens, ProofReader reader, StepRules rules, ForkJoinPool pool, long length)
      throws IOException, InterruptedException {
    Deque<CompletableFuture<Optional<Region>>> open = new ArrayDeque<>();
    open.push(CompletableFuture.completedFuture(Optional.of(Region.whole(rules.model()))));
    while (!open.isEmpty() && first == null) {
      tokens.beginStep();
      long start = tokens.position();
      String name = reader.stepName();
      int line = tokens.line();
      ProofStep step = reader.step(name);
      if (step == null) {
        fail(new Failure(line, name, new Refutation("a part of the tree has no proof")));
        return;
      }
      if (open.size() > 100L * instance.size() * instance.size() + 1000)
        throw tokens.malformed("its tree is too deep");
      long bytes = tokens.position() - start;
      int places = (int) Math.min(WINDOW, 1 + bytes / BYTES_PER_PLACE);
      window.acquire(places);
      unchecked.incrementAndGet();
      CompletableFuture<List<Region>> left =
          open.pop()
              .handleAsync(
                  (region, lost) -> {
                    try {
                      return lost == null ? run(rules, step, region, line, name) : List.of();
                    } finally {
                      window.release(places);
                    }
                  },
                  pool);
      var unused =
          left.thenRun(
              () -> progress.accept((double) bytesChecked.addAndGet(bytes) / (double) length));
      for (int side = step.regionsLeft() - 1; side >= 0; side--) {
        int index = side;
        open.push(
            left.thenApply(
                regions -> regions.isEmpty() ? Optional.empty() : Optional.of(regions.get(index))));
      }
    }
    if (first != null) return;
    tokens.expect("end");
    if (!tokens.word().isEmpty()) throw tokens.malformed("there is more after its end");
  }

  private List<Region> run(
      StepRules rules, ProofStep step, Optional<Region> region, int line, String name) {
    Failure earlier = first;
    if (earlier != null && earlier.line < line) return List.of();
    try {
      List<Region> left = region.isEmpty() ? List.of() : rules.apply(step, region.get());
      unchecked.decrementAndGet();
      return left;
    } catch (RuntimeException | Error e) {
      fail(new Failure(line, name, e));
      return List.of();
    }
  }

  private synchronized void fail(Failure failure) {
    Failure earlier = first;
    if (earlier == null || failure.line < earlier.line) first = failure;
  }

  private String describe(Failure failure) {
    Throwable cause = failure.cause;
    if (cause instanceof OutOfMemoryError)
      throw new InputException(file, failure.line, NEEDS_MEMORY);
    if (!(cause instanceof Refutation || cause instanceof ArithmeticException))
      throw new IllegalStateException("the checker failed", cause);
    return "the step \"%s\" on line %s fails: %s"
        .formatted(
            failure.step,
            failure.line,
            cause instanceof Refutation ? cause.getMessage() : "its numbers overflow");
  }
}
