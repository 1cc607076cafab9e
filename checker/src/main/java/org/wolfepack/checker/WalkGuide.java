package org.wolfepack.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Shows that a label leads to no cheap walk. Where the duration is limited, departures may be split
 * into equal <em>shifts</em>, whose {@link OnwardCosts} end one duration after their last
 * departure.
 */
final class WalkGuide {
  private static final long MOST_ENTRIES = 1 << 25;

  /** A guide's terms, with the resources that they name. */
  record Charges(ProofStep.GuideTerms terms, Consumption axis, List<OnwardCosts.FieldToll> tolls) {}

  private final Amounts amounts;
  private final int axisField;
  private final long width;
  private final List<OnwardCosts> shifts = new ArrayList<>();

  WalkGuide(
      WalkLabelling walks,
      int way,
      List<Consumption> all,
      ProofStep.GuideTerms terms,
      int exponent) {
    long entries =
        ((long) terms.shifts() * terms.levels() * walks.ngSets.length) << terms.remembered();
    amounts = walks.amounts;
    Consumption axis = named(all, terms.axis());
    Refutation.unless(
        terms.shifts() == 1 || axis.limitsDuration(), "its guide has shifts, but no duration");
    Refutation.unless(
        entries * Math.min(1, (axis.capacity + 1.0) / terms.levels()) <= MOST_ENTRIES,
        "its guide is too large");
    axisField = amounts.fieldOf(axis);
    List<OnwardCosts.FieldToll> tolls = new ArrayList<>();
    terms
        .tolls()
        .forEach(
            (index, price) ->
                tolls.add(
                    new OnwardCosts.FieldToll(
                        named(all, index),
                        amounts.fieldOf(named(all, index)),
                        Math.scalb(price, -exponent))));
    long longest =
        axis.limitsDuration() ? Objects.requireNonNull(axis.windows).maxDuration() : axis.capacity;
    width = (axis.capacity - longest) / terms.shifts() + 1;
    // The last shift ends with the capacity, and so holds for all later departures too.
    for (long first = 0; first <= axis.capacity - longest; first += width)
      shifts.add(
          new OnwardCosts(
              walks,
              way,
              new Charges(terms, axis, tolls),
              first,
              Math.min(axis.capacity, first + width - 1 + longest)));
  }

  private static Consumption named(List<Consumption> all, int index) {
    Refutation.unless(index < all.size(), "it names a resource that the vehicle lacks");
    return all.get(index);
  }

  /** False if it is of no use. */
  boolean fill() {
    return shifts.stream().allMatch(OnwardCosts::fill);
  }

  /** Whether every walk that starts with this label costs more than {@code wanted}. */
  boolean rulesOut(long[] label, int vertex, long wanted) {
    long amount = label[axisField];
    if (shifts.size() == 1) return shifts.get(0).leastWith(label, vertex, amount) > wanted;
    // A route that left before its time less its duration could leave then, and be here as soon.
    long duration = amounts.duration(label);
    int last = shiftOf(amounts.latestDeparture(label));
    for (int shift = Math.min(last, shiftOf(amount - duration)); shift <= last; shift++) {
      if (shifts.get(shift).leastWith(label, vertex, Math.max(amount, shift * width + duration))
          <= wanted) return false;
    }
    return true;
  }

  private int shiftOf(long departure) {
    return (int) Math.min(shifts.size() - 1, Math.max(0, departure) / width);
  }
}
