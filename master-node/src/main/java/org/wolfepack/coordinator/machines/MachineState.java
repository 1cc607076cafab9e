package org.wolfepack.coordinator.machines;

import java.util.Map;

/**
 * One process of the cluster at one moment.
 *
 * @param lent its threads, by the number of the solve that has them
 */
public record MachineState(String name, boolean remote, int threads, Map<Long, Integer> lent) {}
