package org.wolfepack.io.options;

import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.DistanceUnit;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.time.TimeScale;

/**
 * The units that the user gives to plain numbers. Null leaves the matter to the files.
 *
 * @param times of the travel times
 * @param stops of the times in the stops and the fleet
 * @param matrix of the distances
 */
public record Units(
    @Nullable TimeScale times, @Nullable TimeScale stops, @Nullable DistanceUnit matrix) {
  public static final Units NONE = new Units(null, null, null);

  /**
   * These units and one more, by the words of --unit.
   *
   * @throws IllegalArgumentException with a message for users, if either word is unknown
   */
  public Units with(String table, String unit) {
    TimeScale time = TimeScale.endingOf(unit);
    // Beside "min" and "mi", a lone "m" is as likely a slip as a choice.
    boolean isTime = time != null && !unit.equalsIgnoreCase("m");
    DistanceUnit distance = DistanceUnit.namedIn(unit);
    String of = Headings.words(table);
    if (of.equals("times") && isTime && time != TimeScale.HHMM)
      return new Units(time, stops, matrix);
    if (of.matches("stops|fleet") && isTime) return new Units(times, time, matrix);
    if (of.equals("matrix") && distance != null) return new Units(times, stops, distance);
    throw switch (of) {
      case "times" -> notOneOf(unit, "s, min, h");
      case "stops", "fleet" -> notOneOf(unit, "s, min, h, hhmm");
      case "matrix" -> notOneOf(unit, "m, km, mi");
      default -> notOneOf(table, "times, stops, matrix");
    };
  }

  /** Gives a draft the units of its matrices. One that a file contradicts is refused. */
  public void applyTo(Draft draft) {
    if (times != null && draft.times == null)
      throw refusal(draft, "times", "there are no travel times. Add --times");
    if (times != null && draft.timesUnit != null && draft.timesUnit != times)
      throw contradiction(
          draft, "times", "the travel times say that they are " + draft.timesUnit.inWords());
    if (matrix != null && draft.distances == null)
      throw refusal(draft, "matrix", "there are no distances. Add --matrix");
    if (matrix != null && draft.distanceUnit != null && draft.distanceUnit != matrix)
      throw contradiction(
          draft, "matrix", "the distances are known to be " + draft.distanceUnit.inWords());
    if (stops != null && stops != TimeScale.MINUTES && !draft.isTable())
      throw contradiction(
          draft, "stops", "a benchmark's times are in the unit of its travel times");
    if (times != null) draft.timesUnit = times;
    if (matrix != null) draft.distanceUnit = matrix;
    draft.timetable.given = stops;
  }

  private static InputException contradiction(Draft draft, String table, String fact) {
    return refusal(draft, table, fact + ". Leave it out");
  }

  private static InputException refusal(Draft draft, String table, String why) {
    return draft.refuse("--unit %s is given, but %s.", table, why);
  }

  static IllegalArgumentException notOneOf(String typed, String choices) {
    return new IllegalArgumentException("'" + typed + "' is not one of " + choices);
  }
}
