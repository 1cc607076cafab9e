package org.wolfepack.io;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.VehicleType;

/** One row of a fleet as a reader found it. Depots are sites in file order. */
final class VehicleRow {
  final Token place;
  String name;
  int count = VehicleType.UNLIMITED;
  int start;
  int end;

  /** Null for no limit. */
  @Nullable Token capacity;

  @Nullable Token volume;
  double fixedCost;
  double distanceCost = 1;
  double ready;
  double due = Double.POSITIVE_INFINITY;
  double maxDuration = Double.POSITIVE_INFINITY;
  double maxDistance = Double.POSITIVE_INFINITY;
  Set<String> skills = Set.of();

  VehicleRow(Token place, String name, int depot) {
    this.place = place;
    this.name = name;
    start = depot;
    end = depot;
  }

  /** Words separated by blanks or punctuation, in any case. */
  static Set<String> skills(Token cell) {
    if (cell.isNothing()) return Set.of();
    return Stream.of(cell.text().toLowerCase(Locale.ROOT).split("[\\s,;|\\[\\]{}'\"]+"))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }
}
