package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.text.InputException;
import org.wolfepack.master.Priced;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.labelling.LabellingStage;
import org.wolfepack.pricing.labelling.PricingJob;
import org.wolfepack.pricing.reduction.ReductionJob;
import org.wolfepack.problem.Fingerprint;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.OddInstances;
import org.wolfepack.truth.RichCase;
import org.wolfepack.truth.RichOptimum;
import org.wolfepack.truth.SubsetOptimum;

/** False certificates, made by editing true ones and by planting faults in the engine. */
@Timeout(300)
class ForgeryTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int ALL = CertifiedSearch.NO_LIMIT;
  private static final int MUTATIONS = 3000 * Integer.getInteger("wolfepack.rounds", 1);
  private static final Settings COLUMNS =
      Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC, Technique.EDGE_FORMULATION));

  /** Its optimum is 212. */
  private final Instance instance =
      InstanceReader.read(Path.of("../instances/P-n19-k2.vrp"), ReadOptions.DEFAULTS).instance();

  private CertifiedSearch certified;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    certified = new CertifiedSearch(folder.resolve("proof"));
  }

  private String proof(Settings settings, double upperBound, int nodeLimit) throws IOException {
    certified.run(instance, settings, upperBound, nodeLimit);
    assertThat(certified.check(instance).faults()).isEmpty();
    return certified.text();
  }

  private void assertRefuted(String forged, String reason) throws IOException {
    assertThat(certified.check(instance, forged).faults())
        .singleElement()
        .asString()
        .contains(reason);
  }

  @Test
  void aRaisedBound() throws IOException {
    Settings weak =
        COLUMNS
            .switchingOff(
                Set.of(Technique.CAPACITY_CUTS, Technique.RANK1_CUTS, Technique.DYNAMIC_NG))
            .with(RoutingTunables.NG_SIZE, 2);
    String stopped = proof(weak, NONE, 1);
    long bound = (long) certified.check(instance).lowerBound();
    assertRefuted(
        stopped.replace("claim bound " + bound, "claim bound " + (bound + 1)),
        "its bound is too low");
    assertRefuted(proof(COLUMNS, 211, ALL).replace("above-bound 211", "above-bound 212"), "fails");
  }

  @Test
  void aMissingChild() throws IOException {
    String tree =
        proof(
            COLUMNS
                .switchingOff(
                    Set.of(Technique.CAPACITY_CUTS, Technique.RANK1_CUTS, Technique.DYNAMIC_NG))
                .with(RoutingTunables.NG_SIZE, 2),
            NONE,
            ALL);
    assertThat(tree).contains("\nbranch ");
    assertRefuted(
        tree.substring(0, tree.lastIndexOf("\nclose ")) + "\nend\n",
        "a part of the tree has no proof");
  }

  @ParameterizedTest
  @CsvSource({"entries, 1", "rank1, -1"})
  void aStrongerCut(String kind, int change) throws IOException {
    String proof =
        proof(
            COLUMNS
                .switchingOff(
                    Set.of(
                        kind.equals("rank1") ? Technique.CAPACITY_CUTS : Technique.RANK1_CUTS,
                        Technique.ENUMERATION,
                        Technique.DYNAMIC_NG))
                .with(RoutingTunables.NG_SIZE, 2),
            211,
            ALL);
    // The set of all customers is the fleet's row.
    Matcher row = Pattern.compile("(?m)^(-?\\d+) (\\d+) " + kind + " (?!7fffe)").matcher(proof);
    assertThat(row.find()).isTrue();
    assertRefuted(
        proof.substring(0, row.start(2))
            + (Long.parseLong(row.group(2)) + change)
            + proof.substring(row.end(2)),
        "a row is stronger");
  }

  @Test
  void anInfeasibleSolution() throws IOException {
    String stops =
        IntStream.rangeClosed(1, 18).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    assertRefuted(
        proof(COLUMNS, NONE, ALL)
            .replaceFirst("(?s)solution .*?order", "solution 1 1\n0 18 " + stops + "\norder"),
        "route 1 carries");
  }

  @Test
  void anotherInstance() throws IOException {
    String proof = proof(COLUMNS, 211, ALL);
    double[] cheaper =
        DoubleStream.of(instance.costs()).map(cost -> Math.max(0, cost - 1)).toArray();
    Instance other =
        Instance.cvrp(
            "other", instance.ids(), cheaper, instance.demands(), instance.fleet(), null, null);
    assertThat(certified.check(other).faults())
        .singleElement()
        .asString()
        .contains("of another instance");
    // The fingerprint only makes for a clearer message.
    assertThat(
            certified
                .check(
                    other,
                    proof.replace(Fingerprint.withFleet(instance), Fingerprint.withFleet(other)))
                .faults())
        .singleElement()
        .asString()
        .contains("fails");
  }

  @Test
  void aWronglyFixedArc() {
    assertFalseClaimsAreCaught(
        COLUMNS.switchingOff(Set.of(Technique.ENUMERATION)),
        (compute, job) -> {
          Object result = job.run(compute, Exchange.ALONE);
          if (!(result instanceof ReductionJob.Reduced reduced) || reduced.arcs() == null)
            return result;
          int first = SubsetOptimum.of(compute.instance()).orElseThrow().routes().get(0).stops()[0];
          return new ReductionJob.Reduced(
              reduced.arcs().without(compute.instance(), 0, first),
              null,
              false,
              reduced.need(),
              0,
              0,
              0);
        });
  }

  @Test
  void aRouteLeftOutOfAPool() {
    assertFalseClaimsAreCaught(
        COLUMNS,
        (compute, job) -> {
          Object result = job.run(compute, Exchange.ALONE);
          if (!(result instanceof ReductionJob.Reduced reduced) || reduced.pool() == null)
            return result;
          int[] needed = SubsetOptimum.of(compute.instance()).orElseThrow().routes().get(0).stops();
          RoutePool pool = reduced.pool();
          IntPredicate other =
              route ->
                  pool.length(route) != needed.length
                      || !IntStream.of(needed).allMatch(stop -> pool.visits(route, stop));
          return new ReductionJob.Reduced(
              reduced.arcs(), pool.keeping(other), false, reduced.need(), 0, 0, 0);
        });
  }

  /** A true proof that nothing is cheaper than the optimum must not reach one unit further. */
  @Test
  void anOverlookedPartition() throws IOException {
    int byPartition = 0;
    for (int seed = 0; byPartition < 12 * Integer.getInteger("wolfepack.rounds", 1); seed++) {
      Instance small = OddInstances.of(27_000_000 + seed, 10, 13);
      Solution optimum = SubsetOptimum.of(small).orElse(null);
      if (optimum == null || !small.hasIntegralCosts() || optimum.cost() < 1) continue;
      // Weak rounds leave a gap, and prices on cuts of both kinds.
      Settings settings =
          COLUMNS.with(RoutingTunables.NG_SIZE, 2).with(RoutingTunables.FIXING_DROP, 0.6);
      certified.run(small, settings, optimum.cost() - 1, ALL);
      assertThat(certified.check(small).faults()).as(small.name()).isEmpty();
      String claim = "claim above-bound " + (long) optimum.cost() + " 0";
      List<String> faults =
          certified.check(small, certified.text().replaceFirst("claim .*", claim)).faults();
      assertThat(faults).as(small.name()).hasSize(1);
      if (faults.get(0).contains("a partition is within its bound")) byPartition++;
    }
  }

  @Test
  void aDominanceRuleThatIgnoresMemoriesAndCuts() {
    LabellingStage faulty = new LabellingStage(Integer.MAX_VALUE, 1000, true);
    assertFalseClaimsAreCaught(
        COLUMNS,
        (compute, job) -> {
          if (!(job instanceof PricingJob pricing)) return job.run(compute, Exchange.ALONE);
          Priced priced =
              new PricingJob(
                      pricing.type(),
                      pricing.duals(),
                      pricing.ng(),
                      pricing.arcs(),
                      faulty,
                      pricing.maxRoutes(),
                      pricing.slack(),
                      pricing.effort())
                  .run(compute, Exchange.ALONE);
          return new Priced(
              priced.columns(),
              priced.reducedCosts(),
              pricing.stage().isExact() ? priced.least() : Priced.NO_BOUND,
              priced.states(),
              priced.work());
        });
  }

  private void assertFalseClaimsAreCaught(
      Settings settings, BiFunction<RoutingContext, Job<?>, Object> fault) {
    int falseClaims = 0;
    for (int seed = 0; falseClaims < 10 * Integer.getInteger("wolfepack.rounds", 1); seed++) {
      Instance small = OddInstances.of(25_000_000 + seed, 8, 11);
      Solution optimum = SubsetOptimum.of(small).orElse(null);
      if (optimum == null) continue;
      PlainSearch search =
          certified.run(
              small,
              settings.with(RoutingTunables.NG_SIZE, 3),
              1.2 * optimum.cost(),
              300,
              compute -> CertifiedSearch.with(new FaultyRunner(compute, fault)));
      if (!search.ended()
          || search.best() == null
          || search.best().cost() <= optimum.cost() * (1 + 1e-6)) continue;
      falseClaims++;
      assertThat(certified.check(small).faults())
          .as(small.name())
          .singleElement()
          .asString()
          .contains("fails");
    }
  }

  private record FaultyRunner(
      RoutingContext compute, BiFunction<RoutingContext, Job<?>, Object> fault)
      implements JobRunner {
    @Override
    @SuppressWarnings("unchecked") // A fault changes a job's result, and not its type.
    public <R> List<R> divide(Job<R> job) {
      return List.of((R) fault.apply(compute, job));
    }

    @Override
    public <R> List<R> each(List<? extends Job<R>> jobs) {
      return jobs.stream().map(job -> divide(job).get(0)).toList();
    }

    @Override
    public int width() {
      return 1;
    }
  }

  /**
   * Each starts from a true proof that nothing costs less than the optimum, and claims that nothing
   * costs as much.
   */
  @Test
  void noMutationProvesAFalseClaim() throws IOException {
    int refuted = 0;
    int unreadable = 0;
    for (int seed = 0; refuted + unreadable < MUTATIONS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RichCase given = new RichCase(seed, 5, 7);
      Instance small = seed % 2 == 0 ? OddInstances.of(26_000_000 + seed, 6, 10) : given.instance();
      Solution optimum =
          (seed % 2 == 0 ? SubsetOptimum.of(small) : RichOptimum.of(given, small)).orElse(null);
      if (optimum == null || optimum.cost() < 1) continue;
      certified.run(small, ExactnessTest.strained(random), 0.9999 * optimum.cost(), ALL);
      String claim = "claim above-bound " + (long) Math.ceil(optimum.cost() * 1024 + 0.01) + " -10";
      List<String> words = List.of(certified.text().replaceFirst("claim .*", claim).split("\\s"));
      for (int trial = 0; trial < 60; trial++) {
        try {
          assertThat(certified.check(small, mutated(words, random)).isValid())
              .as("%s, trial %s", small.name(), trial)
              .isFalse();
          refuted++;
        } catch (InputException damaged) {
          unreadable++;
        }
      }
    }
    assertThat(refuted).isGreaterThan(MUTATIONS / 4);
    assertThat(unreadable).isPositive();
  }

  private static String mutated(List<String> original, SplittableRandom random) {
    List<String> words = new ArrayList<>(original);
    int first = words.indexOf("solution");
    for (int change = random.nextInt(3); change >= 0; change--) {
      int at = random.nextInt(first, words.size());
      String word = words.get(at);
      long value = word.matches("-?\\d{1,18}") ? Long.parseLong(word) : 0;
      switch (random.nextInt(10)) {
        case 0 -> words.remove(at);
        case 1 -> words.set(at, words.get(random.nextInt(words.size())));
        case 2 ->
            words.set(at, random.nextBoolean() ? "999999999999999999" : "-999999999999999999");
        case 3 -> words.set(at, Long.toString(-value));
        case 4 -> words.set(at, Long.toString(2 * value));
        case 5, 6 -> words.set(at, Long.toString(value + (random.nextBoolean() ? 1 : -1)));
        default ->
            words.set(
                at, Long.toString(value + (long) ((double) value * random.nextDouble(-0.1, 0.1))));
      }
    }
    return String.join(" ", words);
  }
}
