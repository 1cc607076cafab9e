package org.wolfepack.formulation;

/**
 * A branching decision on how often a huge cost is paid. Once its limits meet, that cost leaves the
 * node's {@link ResidualCosts}, so such a row matters to pricing even at a price of 0.
 */
public interface PaidCount extends BranchRow {
  @Override
  default boolean setsCosts() {
    return true;
  }
}
