package org.wolfepack.io.draft;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;

/** Matches the labels in another file to an instance's places. */
public final class SiteLabels {
  public static final int UNKNOWN = -1;
  private static final Pattern WHOLE = Pattern.compile("0*(\\d+?)([.,]0{1,2})?");

  private final Places places;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  public SiteLabels(Places places) {
    this.places = places;
    // An id wins over another site's name.
    for (int at = places.spellings().size() - 1; at >= 0; at--) index(places.spellings().get(at));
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

  /** Spreadsheets save the id 700 as 700.0 or 0700 too. */
  private static String fold(String label) {
    Matcher whole = WHOLE.matcher(label);
    return label.length() < 30 && whole.matches() ? whole.group(1) : label.toLowerCase(Locale.ROOT);
  }

  public int size() {
    return places.size();
  }

  /** Whether the stops have no labels of the user's own, so that only their order can match. */
  public boolean areCounted() {
    return places.counted();
  }

  public String name(int site) {
    return Figures.id(places.spellings().get(0).get(site));
  }

  public int site(Token label) {
    Integer site = exact.get(label.text());
    return site != null ? site : loose.getOrDefault(fold(label.text()), UNKNOWN);
  }

  public boolean areAllIn(List<Token> labels) {
    return labels.stream().mapToInt(this::site).filter(site -> site != UNKNOWN).distinct().count()
        == size();
  }

  /** The site of each column. Every site must be there once; other labels are UNKNOWN. */
  public int[] sites(List<Token> labels) {
    int[] inOrder = IntStream.range(0, size()).toArray();
    if (merelyCount(labels) || (areCounted() && count(labels))) return inOrder;
    Token first = labels.get(0);
    if (areCounted()) throw unlabelled(first);
    int[] sites = labels.stream().mapToInt(this::site).toArray();
    // One column for each order, under names that repeat.
    if (!areAllIn(labels) && places.spellings().contains(Token.texts(labels))) return inOrder;
    BitSet seen = new BitSet();
    for (int at = 0; at < sites.length; at++) {
      if (sites[at] == UNKNOWN) continue;
      if (seen.get(sites[at]))
        throw labels.get(at).refuse("the column %s is repeated.", labels.get(at));
      seen.set(sites[at]);
    }
    if (seen.cardinality() < size())
      throw first.refuse(
          "there is no column for %s. If the labels are in another column of the stops, name it with --column site=HEADER.",
          name(seen.nextClearBit(0)));
    return sites;
  }

  public InputException unlabelled(Token label) {
    return label.refuse(
        "this file has labels, but the %s stops have no ids to match them to. Add an id column, or name one with --column id=HEADER.",
        size());
  }

  /** Whether the labels are just 0, 1, 2... or 1, 2, 3..., and none is an id. */
  public boolean merelyCount(List<Token> labels) {
    return count(labels) && labels.stream().allMatch(label -> site(label) == UNKNOWN);
  }

  private boolean count(List<Token> labels) {
    return labels.size() == size() && areACount(Token.texts(labels));
  }

  public static boolean areACount(List<String> labels) {
    int first = labels.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, labels.size())
        .allMatch(at -> labels.get(at).equals(String.valueOf(first + at)));
  }

  /** The sites that --depot names. */
  public List<Integer> depots(List<String> ids, Token place) {
    Set<Integer> depots = new TreeSet<>();
    for (String id : ids) {
      int site = site(place.with(id.strip()));
      if (site == UNKNOWN)
        throw new InputException(
            place.file(),
            "--depot names %s, which is not the id or name of one stop.",
            Token.quote(id));
      depots.add(site);
    }
    return List.copyOf(depots);
  }
}
