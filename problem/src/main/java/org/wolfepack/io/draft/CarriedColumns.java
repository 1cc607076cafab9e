package org.wolfepack.io.draft;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The columns of a table that play no part in the problem, and are copied into its plans.
 *
 * @param <K> what tells the rows apart
 */
public record CarriedColumns<K>(List<String> headings, Map<K, List<String>> rows) {
  public static <K> CarriedColumns<K> none() {
    return new CarriedColumns<>(List.of(), Map.of());
  }

  /** The same rows under other keys. */
  public <L> CarriedColumns<L> keyedBy(Function<K, L> key) {
    Map<L, List<String>> keyed = new HashMap<>();
    rows.forEach((row, cells) -> keyed.put(key.apply(row), cells));
    return new CarriedColumns<>(headings, keyed);
  }

  /** A cell for each heading; all blank if there is no such row. */
  public List<String> cells(K row) {
    return rows.getOrDefault(row, Collections.nCopies(headings.size(), ""));
  }
}
