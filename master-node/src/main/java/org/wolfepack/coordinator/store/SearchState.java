package org.wolfepack.coordinator.store;

import org.jspecify.annotations.Nullable;
import org.wolfepack.model.Selection;

/**
 * What a checkpoint holds besides the open nodes.
 *
 * @param nodes how many are solved; with none, the only open node is the root
 * @param leastDiscarded the least cost of a solution that a wider tolerance than today's may have
 *     discarded; infinite if there is none
 * @param restarted whether the stored tree could not be trusted, so that only the root is open
 */
public record SearchState(
    long nodes,
    double rootBound,
    double leastDiscarded,
    @Nullable Selection best,
    boolean restarted) {}
