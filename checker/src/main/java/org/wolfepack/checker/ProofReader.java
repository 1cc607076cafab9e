package org.wolfepack.checker;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Fingerprint;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/** Reads a certificate's head, and then one step at a time. Every index is checked here. */
final class ProofReader {
  private static final int VERSION = 2;
  private static final int MANY = Integer.MAX_VALUE;
  private static final int MOST_GUIDES = 2;
  private static final int MOST_SHIFTS = 32;
  private static final int MOST_LEVELS = 1000;
  private static final int MOST_REMEMBERED = 12;
  private static final int MOST_RESOURCES = 1000;
  private static final int MOST_WEIGHT = 1 << 16;

  private final ProofTokens tokens;
  private final Instance instance;
  private final int last;

  /** By vehicle type, those of the step that is being read; empty if it has none. */
  private final List<List<ProofStep.GuideTerms>> guides = new ArrayList<>();

  private long version;

  ProofReader(ProofTokens tokens, Instance instance) {
    this.tokens = tokens;
    this.instance = instance;
    last = instance.customers();
  }

  /** Returns whether the certificate names this problem. */
  boolean namesProblem(Path file) throws IOException {
    if (!tokens.word().equals("wolfepack-certificate"))
      throw new InputException(file, "it is not a certificate.");
    version = tokens.number();
    if (version < 1 || version > VERSION)
      throw new InputException(
          file,
          "the certificate has version %s, but this Wolfepack reads versions up to %s.",
          version,
          VERSION);
    tokens.expect("problem");
    return tokens.word().equals(Fingerprint.withFleet(instance));
  }

  Statement statement() throws IOException {
    tokens.expect("claim");
    String word = tokens.word();
    Statement.Claimed kind =
        Stream.of(Statement.Claimed.values())
            .filter(each -> each.word.equals(word))
            .findFirst()
            .orElseThrow(() -> tokens.malformed("its claim is of no known kind"));
    double bound =
        kind == Statement.Claimed.ABOVE || kind == Statement.Claimed.BOUND ? tokens.real() : 0;
    tokens.expect("solution");
    return new Statement(kind, bound, tokens.number(0, 1) == 0 ? null : routes());
  }

  boolean isVersionOne() {
    return version == 1;
  }

  RouteRanks ranks() throws IOException {
    BitSet fine = new BitSet();
    if (isVersionOne()) {
      for (int type = 0; type < instance.typeCount(); type++)
        fine.set(type, VersionOne.hasFineRanks(instance.ofType(type)));
      return new RouteRanks(instance, fine, true);
    }
    tokens.expect("order");
    fine.set(0, instance.typeCount(), tokens.number(0, 1) == 1);
    return new RouteRanks(instance, fine, fine.isEmpty());
  }

  /** By vertex, the first one at its address; empty if the proof makes no use of addresses. */
  int[] addresses() throws IOException {
    tokens.expect("addresses");
    int[] first = tokens.list(last + 1, 0, last);
    if (first.length != 0 && first.length <= last)
      throw tokens.malformed("not every vertex has an address");
    return first;
  }

  /** Reads the word that starts a step, and any guides before it. */
  String stepName() throws IOException {
    guides.clear();
    String word = tokens.word();
    if (isVersionOne() || !word.equals("guided")) return word;
    while (guides.size() < instance.typeCount()) {
      List<ProofStep.GuideTerms> own = new ArrayList<>();
      for (int left = tokens.number(0, MOST_GUIDES); left > 0; left--) own.add(guide());
      guides.add(own);
    }
    return tokens.word();
  }

  private ProofStep.GuideTerms guide() throws IOException {
    int axis = tokens.number(0, MOST_RESOURCES);
    int shifts = tokens.number(1, MOST_SHIFTS);
    int levels = tokens.number(1, MOST_LEVELS);
    int remembered = tokens.number(0, MOST_REMEMBERED);
    Map<Integer, Double> tolls = new TreeMap<>();
    for (int left = tokens.number(0, MOST_RESOURCES); left > 0; left--)
      tolls.put(tokens.number(0, MOST_RESOURCES), toll());
    return new ProofStep.GuideTerms(axis, shifts, levels, remembered, tolls);
  }

  private double toll() throws IOException {
    double toll = tokens.real();
    if (toll < 0) throw tokens.malformed("a toll is negative");
    return toll;
  }

  /** Null at the end of the proof. */
  @Nullable ProofStep step(String word) throws IOException {
    return switch (word) {
      case "branch" -> {
        if (count(tokens.word()) instanceof RouteSum.OfArcs count
            && !(count instanceof RouteSum.PathArcs))
          yield new ProofStep.Split(count, tokens.number());
        throw tokens.malformed("a branch is on a count that cannot have one");
      }
      case "close" -> new ProofStep.Closing(prices(), over());
      case "partition" -> new ProofStep.Partition(prices(), tokens.list(last, 1, last));
      case "fix" -> new ProofStep.Fix(prices(), over());
      case "enumerate" -> new ProofStep.Enumerate(prices(), walks(), routes());
      case "exhaust" -> new ProofStep.Exhaust();
      case "end" -> null;
      default ->
          throw tokens.malformed(
              word.isEmpty() ? "it ends too early" : "a step is of no known kind");
    };
  }

  private List<Route> routes() throws IOException {
    List<Route> routes = new ArrayList<>();
    for (int left = tokens.number(0, MANY); left > 0; left--)
      routes.add(new Route(tokens.number(0, instance.typeCount() - 1), tokens.list(last, 1, last)));
    return routes;
  }

  private ProofStep.StepPrices prices() throws IOException {
    int costs = tokens.number(0, isVersionOne() ? 1 : 2);
    List<RouteSum> paid = new ArrayList<>();
    for (int left = costs == 2 ? tokens.number(1, MANY) : 0; left > 0; left--)
      paid.add(count(tokens.word()));
    int exponent = tokens.number(-1200, 1200);
    long[] entering = tokens.numbers(last);
    long[] leaving = tokens.number(0, 1) == 1 ? tokens.numbers(last) : new long[last];
    List<ProofStep.PricedRow> rows = new ArrayList<>();
    for (int left = tokens.number(0, MANY); left > 0; left--) {
      long price = tokens.number();
      long side = tokens.number();
      String word = tokens.word();
      boolean forest = word.equals("forest");
      long[] penalties = tokens.numbers(forest ? tokens.number(0, last) : 0);
      rows.add(
          new ProofStep.PricedRow(price, side, penalties, count(forest ? tokens.word() : word)));
    }
    return new ProofStep.StepPrices(costs > 0, paid, exponent, entering, leaving, rows);
  }

  private RouteSum count(String word) throws IOException {
    return switch (word) {
      case "arc" -> {
        int from = tokens.number(0, last);
        yield new RouteSum.Drives(from, tokens.number(instance.isSymmetric() ? from + 1 : 0, last));
      }
      case "entries" -> new RouteSum.EntriesInto(tokens.set(1, last));
      case "between" -> new RouteSum.LegsBetween(tokens.set(0, last), tokens.set(0, last));
      case "dear" -> new RouteSum.DearLegs(tokens.real(), isVersionOne());
      case "arrivals" ->
          new RouteSum.Arrivals(tokens.set(0, instance.typeCount() - 1), tokens.number(0, last));
      case "comb" -> new RouteSum.CombEntries(sets(1, last + 1));
      case "path" -> new RouteSum.PathArcs(tokens.list(last + 2, 0, last));
      case "visitors" -> new RouteSum.Visitors(tokens.set(1, last));
      case "time" -> new RouteSum.TimeBalance(tokens.set(1, last));
      case "rank1" -> rank1();
      case "spared" -> new RouteSum.SparedStops(tokens.real());
      case "visits" -> visits();
      case "free-shares" -> new RouteSum.FreeShares(tokens.number(0, instance.typeCount() - 1));
      case "free-stops" -> new RouteSum.FreeFleet(RouteSum.FreeFleet.Cargo.STOPS, 0);
      case "free-deliveries" ->
          new RouteSum.FreeFleet(
              RouteSum.FreeFleet.Cargo.DELIVERIES, tokens.number(0, MOST_RESOURCES));
      case "free-pickups" ->
          new RouteSum.FreeFleet(
              RouteSum.FreeFleet.Cargo.PICKUPS, tokens.number(0, MOST_RESOURCES));
      default -> throw tokens.malformed("a count is of no known kind");
    };
  }

  private List<BitSet> sets(int fewest, int most) throws IOException {
    List<BitSet> sets = new ArrayList<>();
    for (int left = tokens.number(fewest, most); left > 0; left--) sets.add(tokens.set(1, last));
    return sets;
  }

  private RouteSum visits() throws IOException {
    int[] worth = tokens.list(last, 0, MANY);
    if (worth.length < last) throw tokens.malformed("not every customer has a worth");
    return new RouteSum.WeightedVisits(IntStream.of(worth).boxed().toList());
  }

  private RouteSum rank1() throws IOException {
    int denominator = tokens.number(2, 32);
    int[] customers = tokens.set(1, last).stream().toArray();
    int[] weights = new int[customers.length];
    for (int at = 0; at < weights.length; at++) weights[at] = tokens.number(1, denominator - 1);
    BitSet memory = tokens.set(1, last);
    int[] edges = tokens.list(Math.min(last * last, 1 << 20), 1, last);
    return new RouteSum.Rank1Sum(denominator, customers, weights, memory, edges);
  }

  private ProofStep.Over over() throws IOException {
    return switch (tokens.word()) {
      case "arcs" -> new ProofStep.OverArcs();
      case "pool" -> new ProofStep.OverPool();
      case "walks" -> walks();
      case "trips" -> new ProofStep.OverTrips();
      case "forests" -> new ProofStep.OverForests(potentials());
      case "q-routes" -> new ProofStep.OverQRoutes(tokens.number(0, MOST_WEIGHT), weights());
      default -> throw tokens.malformed("prices are over nothing known");
    };
  }

  private long[] potentials() throws IOException {
    long[] potentials = new long[last + 1];
    for (int customer = 1; customer <= last; customer++) {
      potentials[customer] = tokens.number();
      if (potentials[customer] < 0) throw tokens.malformed("a potential is negative");
    }
    return potentials;
  }

  private int[] weights() throws IOException {
    int[] weights = new int[last + 1];
    for (int customer = 1; customer <= last; customer++)
      weights[customer] = tokens.number(0, MOST_WEIGHT);
    return weights;
  }

  private ProofStep.OverWalks walks() throws IOException {
    long least = tokens.number();
    int[][] ngSets = new int[last + 1][0];
    for (int customer = 1; customer <= last; customer++)
      ngSets[customer] =
          IntStream.concat(IntStream.of(customer), IntStream.of(tokens.list(63, 1, last)))
              .distinct()
              .toArray();
    List<ProofStep.TypeWalks> types = new ArrayList<>();
    while (types.size() < instance.typeCount())
      types.add(
          new ProofStep.TypeWalks(
              tokens.list(MOST_RESOURCES, 0, MOST_RESOURCES),
              sets(0, 2),
              guides.isEmpty() ? List.of() : guides.get(types.size())));
    return new ProofStep.OverWalks(least, ngSets, types);
  }
}
