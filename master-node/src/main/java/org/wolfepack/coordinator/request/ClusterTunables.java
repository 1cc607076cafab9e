package org.wolfepack.coordinator.request;

import java.util.List;
import org.wolfepack.settings.Tunable;

/** The tunables of the coordinator. */
public final class ClusterTunables {
  public static final Tunable PATIENCE =
      Tunable.real(
          "cluster.patience", 8, 1, 3600, "seconds of silence after which a process is given up");
  public static final Tunable MAX_PARTS =
      Tunable.count(
          "cluster.max-parts",
          16,
          1,
          1024,
          "most processes that share one pricing, fixing or enumeration");
  public static final Tunable ANSWER_INTERVAL =
      Tunable.real(
          "cluster.answer-interval",
          1e-4,
          0,
          1,
          "seconds between answers to the coordinator, for which workers keep short subtrees");
  public static final Tunable PEER_PORT =
      Tunable.count(
          "cluster.peer-port",
          0,
          0,
          65_535,
          "port on which every process takes labels from the others; 0 for any");
  public static final Tunable SHARE_MACHINES =
      Tunable.on("share.machines", "whether a narrow tree keeps machines to help its least bounds");
  public static final Tunable TREE_MEMORY =
      Tunable.real(
          "tree.memory", 0.3, 0, 0.9, "share of the heap for open nodes; the rest go to disk");

  public static final Tunable LATENCY =
      Tunable.real(
          "simulate.latency", 0.0005, 0, 60, "seconds that a simulated message is on its way");
  public static final Tunable BANDWIDTH =
      Tunable.real(
          "simulate.bandwidth",
          125,
          0.001,
          1e6,
          "megabytes a second into and out of each simulated machine");
  public static final Tunable DELAY =
      Tunable.real(
          "simulate.delay",
          0,
          0,
          60,
          "the most seconds by which a simulated message is held up, at random");
  public static final Tunable LOSSES =
      Tunable.real(
          "simulate.losses",
          0,
          0,
          0.5,
          "chance that a simulated worker is lost soon after it is given a task");
  public static final Tunable DROPS =
      Tunable.real(
          "simulate.drops",
          0,
          0,
          0.5,
          "chance that a simulated message between two parts of a job is lost");
  public static final Tunable RESTARTS =
      Tunable.real(
          "simulate.restarts",
          0,
          0,
          0.25,
          "chance that the simulated coordinator is killed as a node is answered");

  public static final List<Tunable> ALL =
      List.of(
          PATIENCE,
          MAX_PARTS,
          ANSWER_INTERVAL,
          PEER_PORT,
          SHARE_MACHINES,
          TREE_MEMORY,
          LATENCY,
          BANDWIDTH,
          DELAY,
          LOSSES,
          DROPS,
          RESTARTS);

  private ClusterTunables() {}
}
