package org.wolfepack.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Options as they were typed, for a command that passes them on to solves of its own. */
public final class TypedOptions {
  private TypedOptions() {}

  /** The options of one of the command's mixins, in a list that the caller may add to. */
  public static List<String> of(CommandSpec command, String mixin) {
    List<String> options = new ArrayList<>();
    for (OptionSpec option : Objects.requireNonNull(command.mixins().get(mixin)).options()) {
      String name = option.longestName();
      for (String value : command.findOption(name).originalStringValues()) {
        options.add(option.arity().max() == 0 ? name : name + "=" + value);
      }
    }
    return options;
  }
}
