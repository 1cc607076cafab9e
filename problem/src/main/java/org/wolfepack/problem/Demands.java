package org.wolfepack.problem;

import java.math.BigDecimal;

/**
 * Demands and capacity as whole numbers of a common unit, so that decimal data is exact.
 *
 * @param amounts by vertex; the depot's is zero
 * @param decimals one unit is 10^-decimals of the input's unit
 */
public record Demands(long[] amounts, long capacity, int decimals) {
  /** The largest capacity or demand in units; thousands of them can be added without overflow. */
  public static final long MAX_UNITS = 100_000_000_000_000L;

  /** An amount in the input's own unit. */
  public String format(long units) {
    return BigDecimal.valueOf(units, decimals).stripTrailingZeros().toPlainString();
  }
}
