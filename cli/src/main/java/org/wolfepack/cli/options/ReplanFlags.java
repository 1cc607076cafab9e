package org.wolfepack.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.replan.Replan;
import org.wolfepack.io.replan.ReplanOptions;
import picocli.CommandLine.Option;

/** The options on a day that has begun. */
public final class ReplanFlags {
  @Option(
      names = "--initial",
      paramLabel = "FILE",
      description = "Start from this plan, repaired if its orders have changed.")
  public @Nullable Path initial;

  @Option(
      names = "--keep",
      paramLabel = "ROUTES",
      split = ",",
      description = "These routes of --initial, such as 1,3, keep their vehicles and their stops.")
  List<String> keep = new ArrayList<>();

  @Option(
      names = "--now",
      paramLabel = "T",
      description = "No route but those of --keep leaves before T, such as 09:30.")
  @Nullable String now;

  public Replan applyTo(LoadedInstance loaded, Path file) {
    if (initial == null && !keep.isEmpty())
      throw new UsageException("--keep needs --initial FILE.");
    return new Replan(
        loaded.instance(),
        loaded.details(),
        new ReplanOptions(initial, loaded.routes(), keep, now),
        file);
  }
}
