package org.wolfepack.coordinator.request;

import org.wolfepack.protocol.Parallelism;

/**
 * The machines that a simulated solve runs on. One of them is the coordinator's, and all have the
 * request's threads.
 */
public record Simulation(int machines, Parallelism parallelism) {
  /** Each simulated thread is a real one. */
  public static final int MOST_THREADS = 8192;
}
