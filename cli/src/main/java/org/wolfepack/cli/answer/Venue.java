package org.wolfepack.cli.answer;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.CheckpointOptions;
import org.wolfepack.coordinator.request.ClusterOptions;
import org.wolfepack.coordinator.request.SearchFile;

/**
 * Where a solve runs, and the files that it keeps there.
 *
 * @param spent of its time limit, before the search starts
 * @param nodesSpent the same of its node limit
 */
public record Venue(
    int threads,
    @Nullable ClusterOptions cluster,
    @Nullable CheckpointOptions checkpoint,
    Map<SearchFile, Path> recorded,
    @Nullable Path certificate,
    Duration spent,
    long nodesSpent) {}
