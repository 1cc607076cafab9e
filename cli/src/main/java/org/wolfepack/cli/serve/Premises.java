package org.wolfepack.cli.serve;

import org.wolfepack.coordinator.machines.Machines;
import org.wolfepack.coordinator.request.ClusterOptions;
import org.wolfepack.hosting.Plugins;

/**
 * What a server runs its solves on.
 *
 * @param threads those of its own process
 */
record Premises(Machines machines, int threads, ClusterOptions cluster, Plugins plugins) {}
