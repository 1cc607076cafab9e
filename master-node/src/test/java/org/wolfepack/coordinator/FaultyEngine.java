package org.wolfepack.coordinator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Help;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Offer;
import org.wolfepack.parallel.Stop;
import org.wolfepack.search.BuiltIn;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofJournal;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

/** The main method, in processes that a system property can make hang or run out of memory. */
public record FaultyEngine() implements Method {
  /** A process with this property, {@code KIND:FILE}, writes the file and hangs in such a task. */
  static final String HANG = "fault.hang";

  /** A process with this property runs out of memory in every task. */
  static final String STARVED = "fault.starved";

  /** A process with this property throws in every job. */
  static final String BROKEN = "fault.broken";

  /**
   * While a process has this property, its nodes wait for a free thread and for their bounding
   * offers. A short solve could otherwise end before a worker has begun one.
   */
  static final String PATIENT = "fault.patient";

  private static final Method REAL = new BranchCutAndPrice(null);

  /** A job that meets its process's fault. A part does so last, when its peers have its labels. */
  public record FaultyJob<R>(Job<R> job) implements Job<R> {
    @Override
    public String kind() {
      return job.kind();
    }

    @Override
    public boolean divisible() {
      return job.divisible();
    }

    @Override
    public double expectedSeconds() {
      return job.expectedSeconds();
    }

    @Override
    public R run(ComputeContext compute, Exchange exchange) {
      if (Boolean.getBoolean(BROKEN)) throw new IllegalStateException("broken job");
      if (!divisible()) misbehave(kind(), compute.stop());
      R result =
          job.run(
              compute,
              exchange.parts() > 1 ? new FaultyExchange(exchange, compute.stop()) : exchange);
      misbehave(kind(), compute.stop());
      return result;
    }
  }

  /** A part meets the fault "exchange" just after one, while its peers go on to the next. */
  private record FaultyExchange(Exchange exchange, Stop stop) implements Exchange {
    @Override
    public int part() {
      return exchange.part();
    }

    @Override
    public int parts() {
      return exchange.parts();
    }

    @Override
    public void send(int to, long[] values) {
      exchange.send(to, values);
    }

    @Override
    public long[] receive(int from) {
      long[] given = exchange.receive(from);
      misbehave("exchange", stop);
      return given;
    }
  }

  private record FaultyRunner(JobRunner runner) implements JobRunner {
    @Override
    public <R> List<R> divide(Job<R> job) {
      return runner.divide(new FaultyJob<>(job));
    }

    @Override
    public <R> List<R> each(List<? extends Job<R>> jobs) {
      return runner.each(jobs.stream().map(job -> new FaultyJob<R>(job)).toList());
    }

    @Override
    public int width() {
      return runner.width();
    }

    @Override
    public Help help() {
      waitWhile(() -> runner.help().equals(Help.NONE));
      return runner.help();
    }

    @Override
    public <R> Offer<R> offer(Job<R> job) {
      Offer<R> offer = runner.offer(new FaultyJob<>(job));
      if (job.kind().equals("bounding")) waitWhile(() -> !offer.hasEnded());
      return offer;
    }

    @Override
    public void awaitAny(List<? extends Offer<?>> offers) {
      runner.awaitAny(offers);
    }

    private static void waitWhile(BooleanSupplier condition) {
      while (Boolean.getBoolean(PATIENT) && condition.getAsBoolean())
        LockSupport.parkNanos(10_000_000);
    }
  }

  @Override
  public Subproblem root(SearchProblem problem, Settings settings) {
    return REAL.root(problem, settings);
  }

  @Override
  public NodeFormat format(SearchProblem problem) {
    return REAL.format(problem);
  }

  @Override
  public void certify(SearchProblem problem, Finding result, ProofJournal steps, Path file)
      throws IOException {
    REAL.certify(problem, result, steps, file);
  }

  @Override
  public Engine open(
      ComputeContext compute,
      Incumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    Engine engine = REAL.open(compute, incumbent, statistics, proof);
    return new Engine() {
      @Override
      public NodeOutcome solve(Subproblem node, NodeContext context) {
        NodeOutcome outcome =
            engine.solve(
                node,
                new NodeContext(
                    new FaultyRunner(context.runner()),
                    context.stop(),
                    context.onBound(),
                    context.onProgress()));
        misbehave("node", context.stop());
        return outcome;
      }

      @Override
      public boolean improve() {
        return engine.improve();
      }
    };
  }

  private static void misbehave(String kind, Stop stop) {
    if (Boolean.getBoolean(STARVED)) throw new OutOfMemoryError("Java heap space");
    String hang = System.getProperty(HANG, "");
    if (!hang.startsWith(kind + ":")) return;
    System.clearProperty(HANG);
    try {
      Files.createFile(Path.of(hang.substring(kind.length() + 1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    while (true) {
      stop.check();
      LockSupport.parkNanos(10_000_000);
    }
  }

  /** Lets it cross the network . */
  public static final class Support implements BuiltIn {
    @Override
    public List<Class<?>> wireTypes() {
      return List.of(FaultyEngine.class, FaultyJob.class);
    }
  }
}
