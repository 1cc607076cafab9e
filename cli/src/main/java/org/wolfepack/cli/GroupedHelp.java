package org.wolfepack.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's options by purpose, with the everyday ones first. */
final class GroupedHelp implements IHelpSectionRenderer {
  private static final List<Map.Entry<String, String>> GROUPS =
      List.of(
          Map.entry("Everyday", "capacity fleet matrix speed time-limit out report"),
          Map.entry("Reading your files", "column ignore only unit depot sheet times rounding"),
          Map.entry(
              "Vehicles that are all alike",
              "vehicles max-vehicles volume fixed-cost max-duration max-distance open"),
          Map.entry(
              "Other results",
              "json plot certificate trace events tree write-master quiet verbose"),
          Map.entry(
              "Starting, stopping and resuming",
              "initial gap upper-bound node-limit checkpoint checkpoint-every"),
          Map.entry("Threads and machines", "threads listen wait-for parallel key insecure"),
          Map.entry(
              "A standing cluster, and the live page",
              "on detach machines trust http http-cert http-key"),
          Map.entry("Problems and searches of your own", "plugin node-order"));

  @Override
  public String render(Help help) {
    List<OptionSpec> left = new ArrayList<>(help.commandSpec().options());
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> group : GROUPS) {
      List<OptionSpec> members =
          Stream.of(group.getValue().split(" "))
              .flatMap(name -> Stream.ofNullable(help.commandSpec().findOption("--" + name)))
              .toList();
      left.removeAll(members);
      text.append(section(help, group.getKey(), members));
    }
    List<OptionSpec> about =
        left.stream().filter(option -> option.usageHelp() || option.versionHelp()).toList();
    left.removeAll(about);
    return text + section(help, "Experiments", left) + section(help, "This program", about);
  }

  private static String section(Help help, String heading, List<OptionSpec> options) {
    Help.Layout layout = help.createDefaultLayout();
    options.forEach(option -> layout.addOption(option, help.parameterLabelRenderer()));
    return String.format("%n%s:%n", heading) + layout;
  }
}
