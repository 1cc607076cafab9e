package org.wolfepack.io;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.VehicleType;

/**
 * Demands or volumes with their limits, scaled by the one power of ten that makes all whole.
 *
 * @param limits by row of the fleet
 */
record Loads(long[] amounts, long[] limits, int decimals) {
  /** A limit that is empty is none. Binary noise that was dropped is told in {@code remarks}. */
  static Loads of(List<Amount> amounts, List<Optional<Amount>> limits, List<String> remarks) {
    List<Amount> all =
        Stream.concat(amounts.stream(), limits.stream().flatMap(Optional::stream)).toList();
    all.stream()
        .filter(Amount::hadNoise)
        .findFirst()
        .ifPresent(
            noisy ->
                remarks.add(
                    "Binary noise: read %s as %s, and others like it"
                        .formatted(noisy.token().text(), noisy.value().toPlainString())));
    Amount finest = Collections.max(all, Comparator.comparingInt(Amount::decimals));
    long[] units = amounts.stream().mapToLong(amount -> amount.units(finest)).toArray();
    // Without a limit, the total takes its place.
    if (limits.contains(Optional.<Amount>empty())
        && LongStream.of(units).sum() > 100 * Demands.MAX_UNITS)
      throw finest
          .token()
          .refuse("the loads add up to more than 16 digits. Round them, or use a larger unit.");
    return new Loads(
        units,
        limits.stream()
            .mapToLong(
                limit -> limit.map(given -> given.units(finest)).orElse(VehicleType.NO_LIMIT))
            .toArray(),
        finest.decimals());
  }
}
