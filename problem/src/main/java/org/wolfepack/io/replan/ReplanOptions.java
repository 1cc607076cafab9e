package org.wolfepack.io.replan;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.plan.WrittenRoute;

/**
 * What the user says of the day so far.
 *
 * @param initial an earlier plan
 * @param own the routes in the instance's file, which stand in if there is no such plan
 * @param keep the routes that have left, by their names or their vehicles
 * @param now as typed: the time before which no other route leaves
 */
public record ReplanOptions(
    @Nullable Path initial, List<WrittenRoute> own, List<String> keep, @Nullable String now) {}
