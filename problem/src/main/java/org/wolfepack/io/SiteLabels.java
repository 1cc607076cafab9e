package org.wolfepack.io;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.wolfepack.problem.Figures;

/** Matches the labels in a distance file to an instance's sites. */
final class SiteLabels {
  static final int UNKNOWN = -1;

  private final List<String> ids;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  SiteLabels(Draft draft) {
    ids = draft.ids();
    index(draft.aliases);
    index(ids); // An id wins over another site's name.
  }

  private void index(List<String> labels) {
    Set<String> seen = new HashSet<>();
    for (int site = 0; site < labels.size(); site++) {
      String label = labels.get(site);
      if (label.isEmpty()) continue;
      exact.put(label, seen.add(label) ? site : UNKNOWN);
      loose.merge(fold(label), site, (one, other) -> one.equals(other) ? one : UNKNOWN);
    }
  }

  private static String fold(String label) {
    return label.toLowerCase(Locale.ROOT);
  }

  int size() {
    return ids.size();
  }

  String name(int site) {
    return Figures.id(ids.get(site));
  }

  int site(Token label) {
    Integer site = exact.get(label.text());
    return site != null ? site : loose.getOrDefault(fold(label.text()), UNKNOWN);
  }

  boolean areAllIn(List<Token> labels) {
    return labels.stream().mapToInt(this::site).filter(site -> site != UNKNOWN).distinct().count()
        == size();
  }

  /** The site of each column. Every site must be there once; other labels are UNKNOWN. */
  int[] sites(List<Token> labels) {
    int[] sites = labels.stream().mapToInt(this::site).toArray();
    boolean[] seen = new boolean[size()];
    for (int at = 0; at < sites.length; at++) {
      if (sites[at] == UNKNOWN) continue;
      Token label = labels.get(at);
      if (seen[sites[at]]) throw label.refuse("the column " + label.quoted() + " is repeated.");
      seen[sites[at]] = true;
    }
    for (int site = 0; site < seen.length; site++) {
      if (seen[site]) continue;
      if (merelyCount(labels)) return IntStream.range(0, size()).toArray();
      throw labels.get(0).refuse("there is no column for " + name(site) + ".");
    }
    return sites;
  }

  /** Whether the labels are just 0, 1, 2... or 1, 2, 3..., and none is an id. */
  boolean merelyCount(List<Token> labels) {
    int first = labels.get(0).text().equals("0") ? 0 : 1;
    return labels.size() == size()
        && labels.stream().allMatch(label -> site(label) == UNKNOWN)
        && IntStream.range(0, size())
            .allMatch(at -> labels.get(at).text().equals(String.valueOf(first + at)));
  }
}
