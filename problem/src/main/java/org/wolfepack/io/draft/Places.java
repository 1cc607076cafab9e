package org.wolfepack.io.draft;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The places that a matrix may list, and the place of each site. Several orders may share one.
 *
 * @param spellings lists of labels by place; an earlier list wins over a later
 * @param counted whether the labels only count the rows, so that the user wrote none
 */
public record Places(int[] placeOf, List<List<String>> spellings, boolean counted) {
  public static Places apart(List<List<String>> spellings, boolean counted) {
    return new Places(IntStream.range(0, spellings.get(0).size()).toArray(), spellings, counted);
  }

  /** Sites with one key share a place. Places are in the order of their first sites. */
  public static Places sharing(List<String> keys) {
    Map<String, Integer> places = new LinkedHashMap<>();
    int[] placeOf =
        keys.stream()
            .mapToInt(key -> places.computeIfAbsent(key, added -> places.size()))
            .toArray();
    return new Places(placeOf, List.of(List.copyOf(places.keySet())), false);
  }

  /** These places, for a table of which only some rows are kept. */
  public Places keeping(List<Integer> rows) {
    return new Places(rows.stream().mapToInt(row -> placeOf[row]).toArray(), spellings, counted);
  }

  public int size() {
    return spellings.get(0).size();
  }

  /** By place, its first site; -1 for a place whose rows were all filtered out. */
  public int[] firstSites() {
    int[] first = new int[size()];
    Arrays.fill(first, -1);
    for (int site = placeOf.length - 1; site >= 0; site--) first[placeOf[site]] = site;
    return first;
  }

  /** Whether sites that share a place have one position. */
  public boolean agreeWith(@Nullable Positions positions) {
    int[] first = firstSites();
    return positions == null
        || IntStream.range(0, placeOf.length)
            .allMatch(site -> positions.coincide(site, first[placeOf[site]]));
  }
}
