package org.wolfepack.io.replan;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of the day so far.
 *
 * @param initial an earlier plan
 * @param keep the names or numbers of its routes that have left
 * @param now as typed: the time before which no other route leaves
 */
public record ReplanOptions(@Nullable Path initial, List<String> keep, @Nullable String now) {}
