package org.wolfepack.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.Subcommand;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What to solve and how: all of a solve that does not depend on where it runs or where its result
 * goes.
 */
public final class SolveOptions {
  @Mixin public InstanceFile input = new InstanceFile();
  @Mixin public SearchOptions search = new SearchOptions();

  @Mixin public ReplanFlags replan = new ReplanFlags();

  @Option(
      names = "--audit",
      paramLabel = "FILE.sol",
      description = "Fail, naming the step, if any step wrongly excludes this solution.")
  public @Nullable Path audit;

  @Spec @Nullable CommandSpec own;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** As they were typed, with the machines that a server may use. Its address may hold a token. */
  public List<String> typed() {
    List<String> options = Subcommand.typed(Objects.requireNonNull(own));
    Subcommand.typed(Objects.requireNonNull(command)).stream()
        .filter(option -> option.startsWith("--machines="))
        .forEach(options::add);
    return options;
  }

  /** The long names of the options whose value is a file. */
  public static Set<String> fileOptions() {
    return CommandSpec.forAnnotatedObject(new SolveOptions()).options().stream()
        .filter(option -> List.of(option.auxiliaryTypes()).contains(Path.class))
        .map(OptionSpec::longestName)
        .collect(Collectors.toSet());
  }
}
