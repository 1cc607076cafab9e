package org.wolfepack.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.wolfepack.checker.CertificateChecker;
import org.wolfepack.checker.CheckResult;
import org.wolfepack.checker.LevelChecker;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Solution;

/**
 * What a certificate has been found to prove. Checking runs none of the solver's code. Immutable.
 */
public final class Certificate {
  private final CheckResult result;
  private final String sentence;

  private Certificate(Problem problem, CheckResult result) {
    this.result = result;
    sentence = result.sentence(problem.instance);
  }

  /**
   * Checks a file that {@link Options#withCertificate} or {@code --certificate} wrote, on all
   * cores.
   *
   * @throws InvalidFileException if it is unreadable, damaged, or too large for the heap
   */
  public static Certificate check(Problem problem, Path file) throws InterruptedException {
    return check(problem, file, Runtime.getRuntime().availableProcessors());
  }

  /** The same on so many threads. */
  public static Certificate check(Problem problem, Path file, int threads)
      throws InterruptedException {
    try {
      Require.positive("threads", threads);
      return new Certificate(
          problem,
          problem.servesMost
              ? LevelChecker.check(problem.instance, file, threads, share -> {})
              : CertificateChecker.check(problem.instance, file, threads, share -> {}));
    } catch (InputException unreadable) {
      throw new InvalidFileException(unreadable);
    }
  }

  /** Whether it proves what it claims, of this problem. */
  public boolean isValid() {
    return result.isValid();
  }

  /** What it proves; {@link Status#UNKNOWN} unless it is valid. */
  public Status status() {
    return isValid()
        ? Status.valueOf(result.status().toUpperCase(Locale.ROOT).replace('-', '_'))
        : Status.UNKNOWN;
  }

  /** That of its solution; infinite if it has none or is not valid. */
  public double cost() {
    Solution solution = result.solution();
    return solution == null ? Double.POSITIVE_INFINITY : solution.cost();
  }

  /** No solution costs less. It is 0 unless the certificate is valid. */
  public double lowerBound() {
    return result.lowerBound();
  }

  /** Empty if it is valid, and otherwise the first step that fails. */
  public List<String> faults() {
    return result.faults();
  }

  /** What has been proved and of which problem, or why nothing has, in a sentence. */
  @Override
  public String toString() {
    return sentence;
  }
}
