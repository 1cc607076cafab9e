package org.wolfepack.cli.options;

import org.wolfepack.cli.console.Logging;
import org.wolfepack.cli.console.UsageException;
import picocli.CommandLine.Option;

/** How much goes to standard error. */
public final class LogOptions {
  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress, only warnings and errors.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      description = "Log the solver's steps as well.")
  boolean verbose;

  public void apply() {
    if (quiet && verbose) throw new UsageException("Give --quiet or --verbose, not both.");
    if (quiet) Logging.quiet();
    if (verbose) Logging.verbose();
  }

  public boolean isQuiet() {
    return quiet;
  }
}
