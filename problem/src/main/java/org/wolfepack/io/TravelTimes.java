package org.wolfepack.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.DistanceUnit;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.LegSample;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeScale;
import org.wolfepack.io.time.Timetable;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.VehicleType;

/**
 * Finds the unit of the travel times, and converts them and all other times to one unit. That is
 * the minute, unless all the numbers share a unit and nothing calls for another. A unit that is
 * only assumed must give a believable day; if it does not, the user is asked.
 */
final class TravelTimes {
  /** In km/h or mph. */
  private static final double TOP_SPEED = 300;

  /** In minutes. Metres that are driven at a speed in km/h take longer. */
  private static final double LONGEST_TYPICAL_DRIVE = 12 * 60;

  /** In minutes. Plain travel times that are no longer are unlikely to be seconds. */
  private static final double LONGEST_USUAL_DRIVE = 60;

  private final Draft draft;
  private final ReadOptions options;
  private final Timetable timetable;
  private final int[] order;
  private final double[] distances;
  private final List<InputException> doubts = new ArrayList<>();

  /** The options that would say what has been assumed of the travel times; empty if nothing. */
  private String assumption = "";

  /** {@code distances} are row-major, over the sites in {@code order}. */
  TravelTimes(Draft draft, ReadOptions options, int[] order, double[] distances) {
    this.draft = draft;
    this.options = options;
    this.order = order;
    this.distances = distances;
    timetable = draft.timetable;
  }

  /** Row-major; empty if they equal the distances. The draft's other times are known afterwards. */
  double[] read(List<VehicleRow> vehicles) {
    Double speed = options.vehicles().speed();
    Distances given = draft.times;
    if (speed != null && given != null)
      throw draft.refuse(
          "there are travel times, from %s, and a speed too. Leave out --speed.", given.origin());
    double[] times;
    if (given != null) times = fromMatrix(given);
    else if (speed != null) times = atSpeed(speed);
    else return asDistances();
    if ((options.rounding() == null ? draft.rounding : options.rounding()) == Rounding.DIMACS)
      Arrays.setAll(times, leg -> Rounding.DIMACS.apply(times[leg]));
    if (!assumption.isEmpty() || timetable.assumesALimit()) refuseIfNoneInReach(times, vehicles);
    return times;
  }

  private double[] asDistances() {
    Token cell = timetable.needingMinutes().orElse(null);
    TimeScale own = cell == null ? timetable.unitOfNumbers() : null;
    // A fault within a cell is worth knowing first.
    timetable.convert(own == null ? TimeScale.MINUTES : own);
    if (cell != null)
      throw cell.refuse(
          "%s is a time on the clock, so travel needs times too. Add --speed or --times.", cell);
    DistanceUnit unit = draft.distanceUnit;
    if (unit != null && timetable.binds())
      throw draft.refuse(
          "there are limits on time, but nothing says how long the %s take to drive. Add --speed or --times.",
          unit.inWords());
    return new double[0];
  }

  private double[] atSpeed(double speed) {
    DistanceUnit unit = draft.distanceUnit;
    String perHour = unit == null ? "" : unit == DistanceUnit.MILES ? " mph" : " km/h";
    if (unit != null && speed > TOP_SPEED)
      throw draft.refuse(
          "--speed is %s, but the distances are %s, so the speed is in%s. Give one of at most 300.",
          Figures.plain(speed), unit.inWords(), perHour);
    double inAnHour = unit == DistanceUnit.METRES ? DistanceUnit.KILOMETRES.to(unit, speed) : speed;
    double[] times = DoubleStream.of(distances).map(length -> 60 * length / inAnHour).toArray();
    if (unit == null && timetable.binds()) checkSpeed(speed, sample(times));
    draft.remarks.add(0, "Travel times: minutes at a speed of " + Figures.plain(speed) + perHour);
    convertOthers(TimeScale.MINUTES, true);
    return times;
  }

  private void checkSpeed(double speed, LegSample legs) {
    assumption = "--unit matrix=m, km or mi";
    if (legs.hasSpeed() ? legs.fit(TimeScale.MINUTES) : !(legs.typical() > LONGEST_TYPICAL_DRIVE))
      return;
    doubts.add(
        draft.refuse(
            "at --speed %s, in the distances' own unit per hour, a typical leg takes %s. Say what that unit is with %s.",
            Figures.plain(speed), legs.describe(TimeScale.MINUTES), assumption));
  }

  private double[] fromMatrix(Distances given) {
    double[] times = given.costs(order);
    LegSample legs = sample(times);
    TimeScale stated = draft.timesUnit;
    TimeScale others = timetable.unitOfNumbers();
    boolean inMinutes =
        stated != null || timetable.given != null || timetable.needingMinutes().isPresent();
    boolean allPlain = !inMinutes && others == null;
    TimeScale unit =
        stated != null ? stated : allPlain ? bySpeed(legs) : assume(given, legs, others);
    if (stated == null) assumption = "--unit times=s, min or h";
    TimeScale working = inMinutes ? TimeScale.MINUTES : unit;
    Arrays.setAll(times, leg -> unit.to(working, times[leg]));
    String read =
        (allPlain ? "" : ", in " + unit.inWords())
            + (unit == working ? "" : ", converted to minutes");
    draft.remarks.add(0, "Travel times: " + given.origin() + read);
    if (allPlain && !legs.hasSpeed() && legs.typical() <= LONGEST_USUAL_DRIVE)
      timetable.grossDoubt().ifPresent(doubts::add);
    if (allPlain
        && unit != TimeScale.MINUTES
        && timetable.binds()
        && timetable.doubt(unit).isPresent())
      doubts.add(
          draft.refuse(
              "the travel times are believable only as %s, and the other times are not. Add --unit times=%s.",
              unit.inWords(), unit.key));
    convertOthers(working, !allPlain || (legs.hasSpeed() && legs.fit(unit)));
    return times;
  }

  /** Numbers that all share a unit need no conversion, but the unit shows whether they do. */
  private static TimeScale bySpeed(LegSample legs) {
    return Stream.of(TimeScale.MINUTES, TimeScale.SECONDS, TimeScale.HOURS)
        .filter(unit -> legs.hasSpeed() && legs.fit(unit))
        .findFirst()
        .orElse(TimeScale.MINUTES);
  }

  /** Plain travel times are in the unit of the other numbers or in minutes, whichever fits. */
  private TimeScale assume(Distances given, LegSample legs, @Nullable TimeScale others) {
    List<TimeScale> fitting =
        Stream.concat(Stream.ofNullable(others), Stream.of(TimeScale.MINUTES))
            .distinct()
            .filter(legs::fit)
            .toList();
    if (timetable.binds() && (fitting.isEmpty() || (fitting.size() > 1 && !legs.hasSpeed())))
      doubts.add(
          draft.refuse(
              "the travel times in %s name no unit. A typical leg takes %s if they are minutes, %s if seconds, and %s if hours. Choose with --unit times=s, --unit times=min or --unit times=h.",
              given.origin(),
              legs.describe(TimeScale.MINUTES),
              legs.describe(TimeScale.SECONDS),
              legs.describe(TimeScale.HOURS)));
    return fitting.isEmpty() ? TimeScale.MINUTES : fitting.get(0);
  }

  /** {@code known} is false where the problem's unit could be any, so that no time is odd. */
  private void convertOthers(TimeScale working, boolean known) {
    if (known && timetable.binds()) timetable.doubt(working).ifPresent(doubts::add);
    if (!doubts.isEmpty()) throw InputException.all(doubts);
    timetable.convert(working);
    String unit = known ? timetable.plainUnit(working).inWords() : "in the same unit";
    if (timetable.hasPlainNumbers()) draft.remarks.add(1, "Other times: plain numbers are " + unit);
  }

  private LegSample sample(double[] times) {
    Positions at = draft.positions;
    DistanceUnit unit = draft.distanceUnit;

    double kilometres = unit == null ? Double.NaN : unit.to(DistanceUnit.KILOMETRES, 1);
    return LegSample.of(
        times, at == null ? null : at.inOrder(order), leg -> kilometres * distances[leg]);
  }

  /** One stop out of reach makes a problem infeasible. All of them mean that it was misread. */
  private void refuseIfNoneInReach(double[] times, List<VehicleRow> vehicles) {
    int size = order.length;
    int customers = size - draft.depots.size();
    if (customers < 2 || !draft.isTable()) return;
    List<Integer> sites = IntStream.of(order).boxed().toList();
    String example = "";
    for (VehicleRow vehicle : vehicles) {
      int from = sites.indexOf(vehicle.start);
      double leaves = draft.opening(vehicle);
      for (int to = 1; to <= customers; to++) {
        double drive = times[from * size + to];
        double due = Math.min(draft.hours[order[to]].due, vehicle.hours.due);
        if (vehicle.end != VehicleType.OPEN) due = Math.min(due, draft.hours[vehicle.end].due);
        if (Double.isInfinite(drive)) continue;
        if (leaves + drive <= due && drive <= vehicle.maxDuration) return;
        double latest = Math.min(due, leaves + vehicle.maxDuration);
        example =
            "a vehicle leaves at %s, drives for %s to %s, and must be there by %s"
                .formatted(shown(leaves), Figures.plain(drive), draft.id(order[to]), shown(latest));
      }
    }
    if (example.isEmpty()) return;
    List<String> choices = new ArrayList<>();
    if (!assumption.isEmpty()) choices.add(assumption);
    if (timetable.assumesALimit()) choices.add("--unit stops=s, min or h");
    throw draft.refuse(
        "no stop can be reached in time. As the times were read, %s. Give the units with %s.",
        example, String.join(" and ", choices));
  }

  private String shown(double moment) {
    return timetable.hasClock() ? Notation.onClock(moment) : Figures.plain(moment);
  }
}
