package org.wolfepack.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.hosting.HostedProblem;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.ProblemPlugin;
import picocli.CommandLine.Option;

/** The plug-ins that a process loads, and the files that they read. */
public final class PluginJars {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Load a plug-in; a coordinator and its workers need the same. Repeatable.")
  List<Path> jars = new ArrayList<>();

  public Plugins load() {
    try {
      Plugins plugins = Plugins.load(jars);
      // Two that define a problem are refused now, on a worker too.
      var unused = plugins.problem();
      return plugins;
    } catch (IllegalArgumentException faulty) {
      throw new UsageException("--plugin: " + faulty.getMessage(), faulty);
    }
  }

  /** One instance, named after its file. */
  public static HostedProblem read(ProblemPlugin plugin, Path file) {
    if (!Files.exists(file)) throw new UsageException(file + ": there is no such file.");
    Model model;
    try {
      model = Objects.requireNonNull(plugin.read(file), "read returned null");
    } catch (IOException | RuntimeException | LinkageError e) {
      boolean worded = e.getClass() == IllegalArgumentException.class && e.getMessage() != null;
      String why = worded ? String.valueOf(e.getMessage()) : e.toString();
      if (why.startsWith(file + ":")) throw new UsageException(why, e);
      throw new UsageException(file + ": plug-in " + plugin.name() + " cannot read it: " + why, e);
    }
    return new HostedProblem(InstanceFile.name(file), plugin, model);
  }
}
