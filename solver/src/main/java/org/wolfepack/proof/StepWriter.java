package org.wolfepack.proof;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleToLongFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.PaidCount;
import org.wolfepack.formulation.ProofText;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.StatedRow;
import org.wolfepack.formulation.StrongCapacityCut;
import org.wolfepack.formulation.VisitBound;
import org.wolfepack.master.Inequality;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.Resource;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.labelling.GuideHint;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;

/** Rounds prices to whole units, and writes the steps that rest on them. Threads may share it. */
final class StepWriter {
  /** The prices of a step add up to about 2 to this many units. */
  private static final int BITS = 55;

  /** Rounding moves a reduced cost by far fewer units than this. */
  private static final long ROUNDING = 1 << 20;

  /** The unit of a forest's penalties lies so many bits below the duration limit. */
  private static final int PENALTY_BITS = 40;

  private final Instance instance;
  private final DurationSeparator durations;

  /** By a cut's own array of customers, for as long as the cut lives. */
  private final Map<int[], long[]> penalties = Collections.synchronizedMap(new WeakHashMap<>());

  /** By vehicle type, made when first needed: they take longer than a step does. */
  private final Map<Integer, TypeResources> resources = new ConcurrentHashMap<>();

  private record TypeResources(int[] all, int[] unignorable, List<int[]> light) {}

  StepWriter(Instance instance, DurationSeparator durations) {
    this.instance = instance;
    this.durations = durations;
  }

  byte[] branch(Inequality row, int floor) {
    ProofText text = new ProofText().word("branch");
    writeRow(row, text);
    return text.number(floor).toBytes();
  }

  byte[] close(RowPrices prices) {
    // The prices of a bound add up to more than the cutoff, but those of partitions need not.
    return prices.over() instanceof RowPrices.PoolPartitions partitions
        ? step("partition", prices, partitions.cutoff()).toBytes()
        : step("close", prices, 0).toBytes();
  }

  /** {@code cutoff} is on the residual cost. */
  byte[] fix(RowPrices prices, double cutoff) {
    return step("fix", prices, cutoff).toBytes();
  }

  byte[] enumerate(RowPrices prices, double cutoff, RoutePool pool) {
    ProofText text = step("enumerate", prices, cutoff).number(pool.size()).endLine();
    for (int route = 0; route < pool.size(); route++) text.route(pool.route(route)).endLine();
    return text.toBytes();
  }

  private ProofText step(String name, RowPrices prices, double cutoff) {
    List<PaidCount> paid =
        prices.withCosts() ? new ResidualCosts(instance, prices.rows()).settled() : List.of();
    double magnitude = Math.abs(cutoff) + prices.magnitude();

    int exponent = magnitude == 0 ? 0 : Math.getExponent(magnitude) + 1 - BITS;
    DoubleToLongFunction units = price -> Math.round(Math.scalb(price, -exponent));
    ProofText text = new ProofText();
    if (prices.over() instanceof RowPrices.NgWalks walks) writeGuides(walks.hints().get(), text);
    text.word(name);
    if (!paid.isEmpty()) text.number(2).number(paid.size());
    else text.number(prices.withCosts() ? 1 : 0);
    for (PaidCount count : paid) writeRow(count, text);
    text.number(exponent).endLine();
    for (int customer = 1; customer < instance.size(); customer++)
      text.number(units.applyAsLong(prices.entering()[customer]));
    text.number(prices.leaving().length == 0 ? 0 : 1);
    for (int customer = 1; customer < prices.leaving().length; customer++)
      text.number(units.applyAsLong(prices.leaving()[customer]));
    writeRows(prices, units, text);
    if (prices.over() instanceof RowPrices.NgWalks walks) {
      if (!name.equals("enumerate")) text.word("walks");
      writeWalks(
          walks.ng(),
          text.number(units.applyAsLong(Math.max(-magnitude, walks.least())) - rounding(prices)));
    } else if (prices.over() instanceof RowPrices.PoolPartitions partitions) {
      text.list(partitions.order());
    } else if (prices.over() instanceof RowPrices.Forests forests) {
      text.word("forests");
      DoubleStream.of(forests.potentials()).skip(1).mapToLong(units).forEach(text::number);
    } else if (prices.over() instanceof RowPrices.WeightedWalks walks) {
      text.word("q-routes").number(walks.capacity());
      IntStream.of(walks.weights()).skip(1).forEach(text::number);
    } else if (prices.over() instanceof RowPrices.RoundTrips) {
      text.word("trips");
    } else {
      text.word(prices.over() instanceof RowPrices.AllArcs ? "arcs" : "pool");
    }
    return text;
  }

  /** The rounding of a quota's price counts once for each unit of worth. */
  private static long rounding(RowPrices prices) {
    long units = ROUNDING;
    for (Inequality row : prices.rows()) {
      if (row instanceof VisitBound quota)
        units += IntStream.of(quota.worth()).asLongStream().sum();
    }
    return units;
  }

  private void writeRows(RowPrices prices, DoubleToLongFunction units, ProofText text) {
    long[] whole = DoubleStream.of(prices.prices()).mapToLong(units).toArray();
    text.number(LongStream.of(whole).filter(price -> price != 0).count()).endLine();
    for (int row = 0; row < whole.length; row++) {
      if (whole[row] == 0) continue;
      writeRow(prices.rows().get(row), text.number(whole[row]).number(prices.side(row)));
      text.endLine();
    }
  }

  private static void writeGuides(List<List<GuideHint>> byType, ProofText text) {
    if (byType.stream().allMatch(List::isEmpty)) return;
    text.word("guided");
    for (List<GuideHint> hints : byType) {
      text.number(hints.size());
      for (GuideHint hint : hints) {
        text.number(hint.axis())
            .number(hint.shifts())
            .number(hint.levels())
            .number(hint.remembered())
            .number(hint.tolls().size());
        hint.tolls().forEach((resource, toll) -> text.number(resource).real(toll));
      }
    }
    text.endLine();
  }

  private void writeWalks(NgSets ng, ProofText text) {
    for (int customer = 1; customer < instance.size(); customer++)
      text.list(Arrays.copyOfRange(ng.members()[customer], 1, ng.members()[customer].length));
    for (int type = 0; type < instance.typeCount(); type++) {
      TypeResources own = resources.computeIfAbsent(type, this::resources);
      text.list(ng.ignoresSides() ? own.unignorable() : own.all()).sets(own.light());
    }
  }

  private TypeResources resources(int type) {
    Resource main = Resource.main(instance.ofType(type));
    Function<Predicate<Resource>, int[]> kept =
        test ->
            Stream.concat(Stream.of(main), main.sides().stream().filter(test))
                .mapToInt(Resource::position)
                .toArray();
    int[] forward = main.lightCustomers(main.usable(false));
    int[] backward = main.lightCustomers(main.usable(true));
    List<int[]> light =
        Arrays.equals(forward, backward) ? List.of(forward) : List.of(forward, backward);
    return new TypeResources(
        kept.apply(side -> true),
        kept.apply(side -> !side.isIgnorable()),
        light.stream().filter(set -> set.length > 0).toList());
  }

  private void writeRow(Inequality row, ProofText text) {
    if (row instanceof CapacityCut cut) forest(cut.customers(), cut.vehicles(), text);
    if (row instanceof StrongCapacityCut cut) forest(cut.customers(), cut.vehicles(), text);
    if (row instanceof FreeRoom room) room.state(text);
    else ((StatedRow) row).state(instance, text);
  }

  /** Where load does not explain a cut's side, the penalties that showed a lack of time. */
  private void forest(int[] customers, int vehicles, ProofText text) {
    DurationLimit limit = instance.durationLimit();
    if (limit == null || vehicles <= instance.vehiclesFor(instance.load(customers))) return;
    int exponent = Math.getExponent(Math.max(1e-200, limit.tolerated())) - PENALTY_BITS;
    long[] found =
        penalties.computeIfAbsent(
            customers,
            set ->
                DoubleStream.of(durations.penalties(set, vehicles - 1))
                    .mapToLong(penalty -> Math.round(Math.scalb(penalty, -exponent)))
                    .toArray());
    text.word("forest").number(found.length);
    for (long penalty : found) text.number(penalty);
  }
}
