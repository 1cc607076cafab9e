package org.wolfepack.coordinator;

import org.wolfepack.coordinator.machines.Appetite;
import org.wolfepack.coordinator.machines.Machines;

/**
 * Machines that outlive a solve, and what it may take of them.
 *
 * @param heapShare the share of this process's heap that the solve may count on
 */
public record SharedCluster(Machines machines, Appetite appetite, double heapShare) {}
