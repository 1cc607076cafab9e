package org.wolfepack.cli.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command of the program. Its call returns the exit code. */
public abstract class Subcommand implements Callable<Integer> {
  @ParentCommand @Nullable Supplier<Console> program;
  @Spec @Nullable CommandSpec spec;

  protected Console console() {
    return Objects.requireNonNull(program).get();
  }

  protected CommandSpec spec() {
    return Objects.requireNonNull(spec);
  }

  /** A mixin's options as they were typed, to pass on to a solve. The caller may add to them. */
  protected List<String> typed(String mixin) {
    return typed(Objects.requireNonNull(spec().mixins().get(mixin)));
  }

  /** Those options of a parsed command or mixin that were given, each as NAME or NAME=VALUE. */
  public static List<String> typed(CommandSpec parsed) {
    List<String> options = new ArrayList<>();
    for (OptionSpec option : parsed.options()) {
      String name = option.longestName();
      List<String> values = option.originalStringValues();
      // Of several values where one is taken, the last counts.
      for (String value :
          values.subList(option.isMultiValue() ? 0 : Math.max(0, values.size() - 1), values.size()))
        options.add(option.arity().max() == 0 ? name : name + "=" + value);
    }
    return options;
  }
}
