package org.wolfepack.coordinator.store;

import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Solution;

/**
 * What a checkpoint holds besides the open nodes.
 *
 * @param nodes how many are solved; with none, the only open node is the root
 */
public record SearchState(long nodes, double rootBound, @Nullable Solution best) {}
