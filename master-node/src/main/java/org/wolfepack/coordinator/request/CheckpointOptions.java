package org.wolfepack.coordinator.request;

import java.nio.file.Path;
import java.time.Duration;

/** Where the search is saved, and how often. It is also saved when the solve ends. */
public record CheckpointOptions(Path directory, Duration every) {
  public Path file() {
    return directory.resolve("search.checkpoint");
  }
}
