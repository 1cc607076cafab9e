package org.wolfepack.coordinator.request;

import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Security;

/**
 * How a solve takes on workers.
 *
 * @param waitFor the search starts once this many workers have joined
 */
public record ClusterOptions(
    HostPort listen, int waitFor, Parallelism parallelism, Security security) {}
