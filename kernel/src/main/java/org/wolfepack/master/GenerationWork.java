package org.wolfepack.master;

import java.util.HashMap;
import java.util.Map;

/** What column generation has taken at one node. */
public final class GenerationWork {
  /** Exact pricing is repeated once so many times its work has been spent on other things. */
  private static final int EXACT_INTERVAL = 3;

  /** A large master takes about so many pivots to take in a round's columns, however few. */
  private static final int PIVOTS_PER_ROUND = 200;

  private static final int LONG_RUN = 12;

  private final Master master;
  private long pricingWork;
  private long pricingSpan;
  private long exactWork;
  private int[] exactByRow = {};
  private boolean lastRunWasLong;
  private long workAtExact;
  private int runsSinceExact;

  /** By stage, what its latest pricing took. */
  private final Map<Integer, Long> stageWork = new HashMap<>();

  GenerationWork(Master master) {
    this.master = master;
    lastRunWasLong = master.isCold();
  }

  void charge(Priced priced, long span) {
    pricingWork += priced.work();
    pricingSpan += span;
    if (priced.hasBound()) {
      noteExact(priced.work());
      exactByRow = priced.workByRow();
      runsSinceExact = 0;
      workAtExact = total();
    }
  }

  void noteStage(int stage, long work) {
    stageWork.put(stage, work);
  }

  /** Whether a stage of pricing is known to cost less than the LP solve that follows it. */
  boolean isCheaperThanLp(int stage) {
    return stageWork.getOrDefault(stage, Long.MAX_VALUE)
        < PIVOTS_PER_ROUND * master.iterationWork();
  }

  void endRun(int rounds) {
    lastRunWasLong = rounds > LONG_RUN;
    runsSinceExact++;
  }

  /** Before the first run, whether it starts from nothing. */
  boolean lastRunWasLong() {
    return lastRunWasLong;
  }

  /** The runs that have ended since the columns of an exact pricing came in. */
  public int runsSinceExact() {
    return runsSinceExact;
  }

  /** That of the latest exact pricing. */
  public long exactWork() {
    return exactWork;
  }

  /** How that was spread; may be empty. */
  public int[] exactByRow() {
    return exactByRow;
  }

  /** That of all pricing and LP solves. */
  public long total() {
    return pricingWork + master.work();
  }

  /** How long the node's thread has taken over it, in steps. */
  public long span() {
    return pricingSpan + master.work();
  }

  /** Only exact pricing shows what the cuts have made it cost, so it is not left out for long. */
  boolean exactIsOverdue() {
    return total() - workAtExact >= EXACT_INTERVAL * exactWork;
  }

  /** Takes the work of an exact pricing that ran here or elsewhere. */
  public void noteExact(long work) {
    exactWork = work;
  }
}
