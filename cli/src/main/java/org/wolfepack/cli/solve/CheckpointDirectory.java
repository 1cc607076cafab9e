package org.wolfepack.cli.solve;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.coordinator.request.CheckpointOptions;
import picocli.CommandLine.Option;

/** Where and how often a solve saves its search. */
final class CheckpointDirectory {
  private static final Duration CHECKPOINT_EVERY = Duration.ofMinutes(1);

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description = "Save the search here. The same command resumes from it.")
  @Nullable Path checkpoint;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "T",
      converter = Converters.Time.class,
      description = "Time between saves; default 1m.")
  @Nullable Duration checkpointEvery;

  @Nullable CheckpointOptions options() {
    if (checkpoint == null) {
      if (checkpointEvery == null) return null;
      throw new UsageException("--checkpoint-every needs --checkpoint DIR.");
    }
    return new CheckpointOptions(
        checkpoint, checkpointEvery == null ? CHECKPOINT_EVERY : checkpointEvery);
  }
}
