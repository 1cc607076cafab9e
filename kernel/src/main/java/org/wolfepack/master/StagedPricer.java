package org.wolfepack.master;

import java.util.List;
import org.wolfepack.plugin.Column;

/** A source of columns, in two or more stages that grow more thorough. The last one is exact. */
public interface StagedPricer {
  int stages();

  /** The first stage that misses little. */
  default int thoroughStage() {
    return stages() - 1;
  }

  /** The stage for probes and dives, which need columns but no bound. */
  default int estimatingStage() {
    return 1;
  }

  /** Whether its rounds are dear enough to be worth holding the duals still. */
  default boolean gainsFromStabilisation() {
    return true;
  }

  Priced price(Duals duals, int stage);

  /** Lets free threads price these duals, and returns what they have found for earlier ones. */
  default List<Column> broadcast(Duals duals) {
    return List.of();
  }

  /** Withdraws the duals that it has broadcast. */
  default void withdraw() {}
}
