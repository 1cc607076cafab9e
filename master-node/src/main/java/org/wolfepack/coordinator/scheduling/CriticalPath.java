package org.wolfepack.coordinator.scheduling;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wolfepack.coordinator.store.OpenNode;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.search.Phase;

/**
 * The longest chain of nodes from the root, by phase. No number of workers ends a search sooner.
 */
final class CriticalPath {
  /** In a tree so wide that parents are forgotten, the path is a small part of the time. */
  private static final int MOST_PARENTS = 100_000;

  private static final Phase[] PHASES = Phase.values();

  /** Seconds by phase, and last those of whole nodes. */
  private final Map<Long, double[]> chains = new LinkedHashMap<>();

  private double[] longest = new double[PHASES.length + 1];

  /** Takes a node's time so far. */
  void record(OpenNode node, TaskTimes times, boolean hasChildren) {
    double[] chain = chains.getOrDefault(node.parent(), new double[PHASES.length + 1]).clone();
    for (int phase = 0; phase < times.phaseSeconds().length; phase++)
      chain[phase] += times.phaseSeconds()[phase];
    chain[PHASES.length] += times.seconds();
    if (chain[PHASES.length] > longest[PHASES.length]) longest = chain;
    if (hasChildren) chains.put(node.id(), chain);
    if (chains.size() > MOST_PARENTS) chains.remove(chains.keySet().iterator().next());
  }

  /** With {@code other} for the time that its nodes spent in no phase. */
  Map<String, Double> seconds() {
    Map<String, Double> seconds = new LinkedHashMap<>();
    double other = longest[PHASES.length];
    for (Phase phase : PHASES) {
      seconds.put(phase.key(), longest[phase.ordinal()]);
      other -= longest[phase.ordinal()];
    }
    seconds.put("other", Math.max(0, other));
    return seconds;
  }
}
