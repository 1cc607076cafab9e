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
  public static final Tunable PEER_PORT =
      Tunable.count(
          "cluster.peer-port",
          0,
          0,
          65_535,
          "port on which every process takes labels from the others; 0 for any");
  public static final Tunable TREE_MEMORY =
      Tunable.real(
          "tree.memory", 0.3, 0, 0.9, "share of the heap for open nodes; the rest go to disk");

  public static final List<Tunable> ALL = List.of(PATIENCE, MAX_PARTS, PEER_PORT, TREE_MEMORY);

  private ClusterTunables() {}
}
