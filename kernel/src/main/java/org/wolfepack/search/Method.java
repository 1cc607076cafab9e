package org.wolfepack.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.model.Admission;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.model.Selection;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.settings.Settings;

/** A way to solve a problem by tree search. It is an immutable record, sent to every worker. */
public interface Method {
  Subproblem root(SearchProblem problem, Settings settings);

  /** What the incumbent accepts; a relaxation accepts more than the problem's solutions. */
  default Admission admission(SearchProblem problem) {
    return problem;
  }

  /**
   * Prepares this process for one solve. The context's stop ends the whole solve.
   *
   * @param proof in a certified solve, given each step before anything relies on it
   */
  Engine open(
      ComputeContext compute,
      Incumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof);

  /** How its search is stored; null if it cannot be. */
  default @Nullable NodeFormat format(SearchProblem problem) {
    return null;
  }

  /** Writes the certificate of a result from the steps on record. */
  default void certify(SearchProblem problem, Finding result, ProofJournal steps, Path file)
      throws IOException {
    throw new IOException("this method writes no certificates");
  }

  /**
   * What a solve has found.
   *
   * @param ended whether the search ran to its end
   * @param cutoff that of the solution, or else of the upper bound
   */
  record Finding(boolean ended, @Nullable Selection solution, double lowerBound, Cutoff cutoff) {}
}
