package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.problem.Backhauls;
import org.wolfepack.problem.Coverage;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fingerprint;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.VehicleType;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.RichCase;

/** False certificates for days with penalties, pickups, paid time and quotas. */
@Timeout(300)
class WholeDayForgeryTest {
  private static final int CASES = 8 * Integer.getInteger("wolfepack.rounds", 1);
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Settings UNAIDED =
      Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));

  private CertifiedSearch certified;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    certified = new CertifiedSearch(folder.resolve("proof"));
  }

  @Test
  void aProofForHigherPenalties() throws IOException {
    assertNoProofCarriesOver(model -> model.withPenalties(site -> site.penalty() / 2));
  }

  @Test
  void aProofForStopsThatMustBeServed() throws IOException {
    assertNoProofCarriesOver(model -> model.withPenalties(site -> Math.min(site.penalty(), 3)));
  }

  @Test
  void aProofForAHigherQuota() throws IOException {
    assertThat(assertNoProofCarriesOver(model -> model.with(Coverage.NONE)))
        .anyMatch(fault -> fault.contains("a row is stronger"));
  }

  @Test
  void aProofForLargerPickups() throws IOException {
    assertNoProofCarriesOver(
        model ->
            changed(
                model,
                site ->
                    changed(
                        site,
                        site.pickups().stream().map(load -> (load + 1) / 2).toList(),
                        site.vehicles()),
                type -> type));
  }

  @Test
  void aProofForDearerWaiting() throws IOException {
    assertNoProofCarriesOver(
        model ->
            changed(
                model,
                site -> site,
                type -> {
                  TimeCosts rates = type.timeCosts();
                  return type.withCosts(
                      type.fixedCost(),
                      type.distanceCost(),
                      new TimeCosts(rates.driving(), rates.service(), rates.waiting() / 2));
                }));
  }

  @Test
  void aProofForTighterLimitsOnStopsAndDriving() throws IOException {
    assertNoProofCarriesOver(
        model ->
            changed(
                model,
                site -> site,
                type ->
                    changed(
                        type,
                        Math.max(type.maxStops(), type.maxStops() + 1),
                        1.3 * type.maxDriving())));
  }

  @Test
  void aProofForBackhaulsLastAndTiedStops() throws IOException {
    assertNoProofCarriesOver(
        model ->
            changed(model, site -> changed(site, site.pickups(), Set.of()), type -> type)
                .with(Backhauls.MIXED));
  }

  private static Site changed(Site site, List<Long> pickups, Set<String> vehicles) {
    return new Site(
        site.id(),
        site.demand(),
        site.volume(),
        site.ready(),
        site.due(),
        site.service(),
        site.skills(),
        site.furtherDemands(),
        pickups,
        vehicles,
        site.penalty(),
        site.priority());
  }

  private static VehicleType changed(VehicleType type, int maxStops, double maxDriving) {
    return new VehicleType(
        type.name(),
        type.count(),
        type.capacity(),
        type.volume(),
        type.start(),
        type.end(),
        type.fixedCost(),
        type.distanceCost(),
        type.ready(),
        type.due(),
        type.maxDuration(),
        type.maxDistance(),
        type.skills(),
        type.furtherCapacities(),
        type.timeCosts(),
        maxStops,
        maxDriving,
        type.profile());
  }

  private static RoutingModel changed(
      RoutingModel model, UnaryOperator<Site> site, UnaryOperator<VehicleType> type) {
    return new RoutingModel(
        model.sites().stream().map(site).toList(),
        model.customers(),
        model.distances(),
        model.times(),
        model.types().stream().map(type).toList(),
        model.vehicles(),
        model.notation(),
        true,
        model.backhauls(),
        model.quota(),
        model.profiles());
  }

  /**
   * Offers true proofs for easier days, on which a verified plan belies them. Returns the faults.
   */
  private List<String> assertNoProofCarriesOver(UnaryOperator<RoutingModel> easier)
      throws IOException {
    List<String> faults = new ArrayList<>();
    for (int seed = 0; faults.size() < CASES; seed++) {
      Instance strict = new RichCase(seed, 3, 6).withWholeDay().instance();
      Instance loose = Instance.of(strict.name(), easier.apply(strict.model()), strict.fleet());
      if (Fingerprint.withFleet(loose).equals(Fingerprint.withFleet(strict))) continue;
      Solution plan = PlainSearch.run(loose, UNAIDED, NONE, null, 1, 100, new Statistics()).best();
      if (plan == null
          || certified.run(strict, UNAIDED, plan.cost() + 1e-3, CertifiedSearch.NO_LIMIT).best()
              != null) continue;
      assertThat(certified.check(strict).faults()).as(strict.name()).isEmpty();
      String forged =
          certified.text().replace(Fingerprint.withFleet(strict), Fingerprint.withFleet(loose));
      List<String> found = certified.check(loose, forged).faults();
      assertThat(found).as(strict.name()).singleElement().asString().contains("fails");
      faults.addAll(found);
    }
    return faults;
  }

  /** Two stops at 10 and 20 along a road, each of which fills a van, and may be left out for 7. */
  private static Instance road() {
    Demands demands = new Demands(new long[] {0, 5, 5}, 5, 0);
    double[] costs = {0, 10, 20, 10, 0, 10, 20, 10, 0};
    Instance plain =
        Instance.cvrp(
            "road", List.of("0", "1", "2"), costs, demands, Fleet.free("test"), null, null);
    return Instance.of("road", plain.model().withPenalties(site -> 7), plain.fleet());
  }

  private List<String> faultsOnTheRoad(int bound, String proof) throws IOException {
    Instance road = road();
    String text =
        "wolfepack-certificate 2 problem %s claim above-bound %s 0 solution 0 order 0 addresses 0 %s end";
    return certified
        .check(road, text.formatted(Fingerprint.withFleet(road), bound, proof))
        .faults();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "close 1 0 10 10 0 0 arcs",
        "exhaust",
        "enumerate 1 0 0 0 0 0 0 0 0 1 0 0 0 partition 1 0 0 0 0 0 2 1 2",
      })
  void aBoundAboveThePenalties(String proof) throws IOException {
    assertThat(faultsOnTheRoad(13, proof)).isEmpty();
    assertThat(faultsOnTheRoad(14, proof)).singleElement().asString().contains("fails");
  }

  @ParameterizedTest
  @CsvSource({
    "close 1 0 0 0 0 1 20 1 entries 2 arcs, a row is stronger",
    "close 1 0 0 0 0 1 10 2 visits 2 1 1 arcs, a row is stronger",
    "close 2 1 spared 7 0 0 10 10 0 0 arcs, not settled",
    "branch spared 7 0 0 close 2 2 spared 7 0 spared 7 0 0 0 0 0 0 arcs exhaust, pays twice",
    "branch spared 7 0 0 close 2 1 spared 7 0 0 5 5 0 0 arcs exhaust, its bound is too low",
  })
  void aRowOrAPaymentThatTakesAStopForGranted(String proof, String reason) throws IOException {
    assertThat(faultsOnTheRoad(14, proof)).singleElement().asString().contains(reason);
  }

  /** A true proof that nothing is cheaper than the optimum must not reach the optimum itself. */
  @Test
  void aBoundThatReachesTheOptimum() throws IOException {
    for (int seed = 0; seed < 10 * CASES; seed++) {
      WholeDayTest.Day day = WholeDayTest.Day.of(seed);
      if (day.optimum() == null || day.optimum().cost() < 1 || day.optimum().cost() > 1e6) continue;
      double optimum = day.optimum().cost();
      certified.run(
          day.instance(),
          RichExactnessTest.weakened(UNAIDED, new SplittableRandom(seed)),
          optimum - 1e-4,
          CertifiedSearch.NO_LIMIT);
      String claim = "claim above-bound " + (long) Math.ceil(optimum * 0x1p20 + 0.01) + " -20";
      assertThat(
              certified
                  .check(day.instance(), certified.text().replaceFirst("claim .*", claim))
                  .faults())
          .as(day.instance().name())
          .singleElement()
          .asString()
          .contains("fails");
    }
  }
}
