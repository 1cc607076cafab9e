package org.wolfepack.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** No value on a command line is dropped without a word. */
final class RepeatedOptions {
  /** A script gives these, and its user overrides them. None changes the problem or an output. */
  private static final Set<String> OVERRIDABLE =
      Set.of(
          "--threads",
          "--time-limit",
          "--gap",
          "--node-limit",
          "--listen",
          "--wait-for",
          "--parallel",
          "--checkpoint",
          "--checkpoint-every");

  /** Here a second value reads as a request for a second series of runs. */
  private static final Set<String> EXPERIMENTS = Set.of("bench", "sweep");

  private RepeatedOptions() {}

  static void check(ParseResult command, PrintWriter err) {
    boolean experiment = EXPERIMENTS.contains(command.commandSpec().name());
    for (OptionSpec option : command.matchedOptionsSet()) {
      List<String> values = option.originalStringValues();
      if (option.isMultiValue() || Set.copyOf(values).size() < 2) continue;
      String fact =
          "%s takes one value, but is given %s."
              .formatted(option.longestName(), String.join(" and ", values));
      if (experiment || !OVERRIDABLE.contains(option.longestName()))
        throw new ParameterException(
            command.commandSpec().commandLine(),
            fact
                + (experiment
                    ? " Run the command once for each, each with its own --csv, or use bench's --seeds or --variant."
                    : " Keep one."));
      err.println("wolfepack: " + fact + " The last counts.");
    }
  }
}
