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

  /** The share of the gap that a bound may lack, where it need not be the LP's own. */
  default double nearness() {
    return 0.01;
  }

  Priced price(Duals duals, int stage);

  /** Takes the {@link Priced#near} columns of a pricing, here or in another process. */
  default void keep(List<NearColumns> near) {}

  /** Prices the columns that it has kept, which takes far less than a thorough stage. */
  default Priced recall(Duals duals) {
    return Priced.unfinished(0);
  }

  /** About how long the node waits for a pricing of this much work, in steps, given its help. */
  default long span(long work) {
    return work;
  }

  /** Whether a column that was priced a while ago is still one of its own. */
  default boolean stillHas(Column column) {
    return true;
  }

  /** Where other processes price its duals while the node goes on. */
  default Broadcast broadcast() {
    return Broadcast.NONE;
  }
}
