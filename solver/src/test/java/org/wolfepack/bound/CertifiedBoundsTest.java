package org.wolfepack.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.checker.CertificateChecker;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.cuts.RouteShares;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.master.Inequality;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.proof.CertificateFile;
import org.wolfepack.proof.FreeRoom;
import org.wolfepack.proof.PricedBound;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.search.Cutoff;
import org.wolfepack.search.Method;
import org.wolfepack.search.ProofJournal;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.truth.RichCase;
import org.wolfepack.truth.RichOptimum;

/**
 * Every bound that needs no LP is at most the optimum that brute force finds, and has a certificate
 * that checks. Its step never passes the optimum, with its own prices or with others.
 */
class CertifiedBoundsTest {
  /** Raise with -Dwolfepack.rounds=N for a longer hunt. */
  private static final int CASES = 40 * Integer.getInteger("wolfepack.rounds", 1);

  private static final double NONE = Double.POSITIVE_INFINITY;

  /** An ascent improves its bound many times, and one in so many is checked. */
  private static final int SAMPLED = 4;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Set<Class<?>> relaxations = new HashSet<>();
  private final Set<String> rooms = new HashSet<>();

  @TempDir Path folder;

  private static double optimum(RichCase given, Instance instance) {
    return RichOptimum.of(given, instance)
        .map(found -> Solution.of(instance, found.routes()).cost())
        .orElse(NONE);
  }

  @Test
  void roundTripsAndKnapsacks() throws Exception {
    for (int seed = 0; seed < 3 * CASES; seed++) {
      RichCase given = new RichCase(seed, 3, 8).withWholeDay();
      Instance day = (seed % 2 == 0 ? given.withHugePenalties() : given).instance();
      hold(day, FirstBound.of(day), optimum(given, day));
    }
    for (int seed = 0; seed < CASES; seed++) {
      Instance plain = BoundInstances.awkward(seed);
      hold(plain, FirstBound.of(plain), BoundInstances.optimum(plain));
    }
    assertThat(relaxations).contains(RowPrices.RoundTrips.class, RowPrices.AllArcs.class);
    assertThat(rooms).contains("free-stops", "free-deliveries", "free-pickups");
  }

  @Test
  void ascentsOnAwkwardCostsAndLoads() throws Exception {
    for (int seed = 0; seed < CASES; seed++) {
      Instance instance = BoundInstances.awkward(seed);
      ascend(instance, BoundInstances.optimum(instance));
    }
    assertThat(relaxations).contains(RowPrices.Forests.class, RowPrices.WeightedWalks.class);
  }

  @Test
  void ascentsOnFleetsWithFixedCosts() throws Exception {
    for (int seed = 0; seed < CASES; seed++) {
      RichCase given = new RichCase(seed, 3, 8);
      Instance instance = (seed % 3 == 0 ? given.withFixedCostsOfAnyScale() : given).instance();
      ascend(instance, optimum(given, instance));
    }
    assertThat(rooms).contains("free-shares");
  }

  /** An ascent on so few customers has every arc and exact loads, so this takes them away. */
  @Test
  void qRoutesWithMissingArcsCoarseLoadsAndAnyPrices() throws Exception {
    for (int seed = 0; seed < 3 * CASES; seed++) {
      Instance instance = BoundInstances.awkward(seed);
      double optimum = BoundInstances.optimum(instance);
      if (optimum == NONE) continue;
      WorkCounter work = new WorkCounter(Stop.NEVER);
      QRoutePricing pricing =
          new QRoutePricing(
              instance,
              NearestCustomers.of(instance, 1, work),
              DepotDistances.of(instance, work),
              LoadScale.of(instance, 1 << random.nextInt(9)),
              work);
      LagrangianPrices prices =
          QRoutePricingTest.randomPrices(instance, optimum / instance.customers(), random);
      for (int attempt = 0; attempt < 2; attempt++)
        hold(instance, pricing.prove(prices).bound(), optimum);
    }
    assertThat(relaxations).contains(RowPrices.WeightedWalks.class);
  }

  private void ascend(Instance instance, double optimum) throws Exception {
    SharedFixedCosts shared = SharedFixedCosts.of(instance, new RouteShares(instance), Stop.NEVER);
    hold(instance, shared.paid(), optimum);
    DualAscent ascent = new DualAscent(shared.rest(), Stop.NEVER);
    while (!ascent.isFinished()) {
      double before = ascent.bound();
      ascent.step(NONE);
      if (ascent.isFinished() || (ascent.bound() > before && random.nextInt(SAMPLED) == 0))
        hold(instance, shared.paid().plus(ascent.proved()), optimum);
    }
  }

  private void hold(Instance instance, PricedBound proved, double optimum) throws Exception {
    if (!(proved.value() > 0)) return;
    assertThat(proved.value()).as(instance.name()).isLessThanOrEqualTo(optimum);
    if (proved.value() == NONE) return;
    RowPrices prices = proved.prices();
    relaxations.add(prices.over().getClass());
    for (Inequality row : prices.rows()) {
      if (row instanceof FreeRoom room) rooms.add(room.word());
    }
    assertThat(faults(instance, cutoff(instance).roundUp(proved.value()), prices))
        .as(instance.name())
        .isEmpty();
    if (optimum == NONE) return;
    double beyond = optimum * (1 + 1e-9) + 1e-6;
    assertThat(faults(instance, beyond, prices)).as(instance.name()).isNotEmpty();
    double factor = beyond / proved.value();
    RowPrices raised =
        new RowPrices(
            true,
            times(prices.entering(), factor),
            prices.leaving(),
            prices.rows(),
            times(prices.prices(), random.nextBoolean() ? 1 : factor),
            prices.over());
    assertThat(faults(instance, beyond, raised)).as(instance.name()).isNotEmpty();
  }

  private static double[] times(double[] prices, double factor) {
    return DoubleStream.of(prices).map(price -> price * factor).toArray();
  }

  private static Cutoff cutoff(Instance instance) {
    return new RouteIncumbent(instance, NONE, better -> {}).ofColumns().cutoff();
  }

  private List<String> faults(Instance instance, double claimed, RowPrices prices)
      throws Exception {
    Path file = folder.resolve("proof");
    try (ProofJournal journal = ProofJournal.scratch(file)) {
      new ProofLog(instance, new DurationSeparator(instance), journal::add)
          .close(ProofRecord.WHOLE, NONE, prices);
      CertificateFile.write(
          file, instance, new Method.Finding(false, null, claimed, cutoff(instance)), journal);
    }
    return CertificateChecker.check(instance, file, 1, share -> {}).faults();
  }
}
