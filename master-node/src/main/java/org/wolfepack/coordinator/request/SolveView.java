package org.wolfepack.coordinator.request;

import java.util.List;
import java.util.Map;

/**
 * A solve as it stands, for those who watch it.
 *
 * @param tasks by worker's name, the kind of each task that it has
 * @param tree the first nodes of the search tree, each after its parent
 */
public record SolveView(
    SolveResult soFar, Map<String, List<String>> tasks, List<OutlinedNode> tree) {}
