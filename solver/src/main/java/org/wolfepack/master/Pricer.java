package org.wolfepack.master;

import java.util.List;
import org.wolfepack.formulation.Duals;
import org.wolfepack.pricing.Priced;

/** A source of columns, in stages that grow more thorough. The last stage is exact. */
public interface Pricer {
  int stages();

  /** The first stage that misses little. */
  default int thoroughStage() {
    return stages() - 1;
  }

  Priced price(Duals duals, int stage);

  /** Lets free threads price these duals, and returns what they have found for earlier ones. */
  default List<int[]> broadcast(Duals duals) {
    return List.of();
  }

  /** Withdraws the duals that it has broadcast. */
  default void withdraw() {}
}
