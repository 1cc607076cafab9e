package org.wolfepack.api;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.VehicleType;

/** Amounts of one kind as whole numbers of their finest decimal place. */
record Loading(int decimals) {
  /** A null among the limits is no limit. */
  static Loading of(Stream<BigDecimal> amounts, Stream<BigDecimal> limits) {
    Stream<BigDecimal> all = Stream.concat(amounts, limits.filter(Objects::nonNull));
    return new Loading(all.mapToInt(BigDecimal::scale).reduce(0, Math::max));
  }

  /** Null stands for no limit. */
  long units(@Nullable BigDecimal amount) {
    if (amount == null) return VehicleType.NO_LIMIT;
    BigDecimal units = amount.movePointRight(decimals);
    Require.that(
        units.compareTo(BigDecimal.valueOf(Demands.MAX_UNITS)) <= 0,
        "loads are exact to 14 digits, but one has " + decimals + " decimals; round the demands");
    return units.longValueExact();
  }
}
