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
    return switch (Headings.words(table)) {
      case "times" -> {
        require(isTime && time != TimeScale.HHMM, unit, "s, min, h");
        yield new Units(time, stops, matrix);
      }
      case "stops", "fleet" -> {
        require(isTime, unit, "s, min, h, hhmm");
        yield new Units(times, time, matrix);
      }
      case "matrix" -> {
        require(distance != null, unit, "m, km, mi");
        yield new Units(times, stops, distance);
      }
      default -> throw notOneOf(table, "times, stops, matrix");
    };
  }

  /** Gives a draft the units of its matrices. One that a file contradicts is refused. */
  public void applyTo(Draft draft) {
    if (times != null) {
      if (draft.times == null)
        throw refusal(draft, "times", "there are no travel times. Add --times");
      if (draft.timesUnit != null && draft.timesUnit != times)
        throw refusal(
            draft,
            "times",
            "the travel times say that they are " + draft.timesUnit.inWords() + ". Leave it out");
      draft.timesUnit = times;
    }
    if (matrix != null) {
      if (draft.distances == null)
        throw refusal(draft, "matrix", "there are no distances. Add --matrix");
      if (draft.distanceUnit != null && draft.distanceUnit != matrix)
        throw refusal(
            draft,
            "matrix",
            "the distances are known to be " + draft.distanceUnit.inWords() + ". Leave it out");
      draft.distanceUnit = matrix;
    }
    if (stops != null && stops != TimeScale.MINUTES && !draft.isTable())
      throw refusal(
          draft, "stops", "a benchmark's times are in the unit of its travel times. Leave it out");
  }

  private static InputException refusal(Draft draft, String table, String why) {
    return new InputException(draft.file, "--unit " + table + " is given, but " + why + ".");
  }

  private static void require(boolean known, String typed, String choices) {
    if (!known) throw notOneOf(typed, choices);
  }

  private static IllegalArgumentException notOneOf(String typed, String choices) {
    return new IllegalArgumentException("'" + typed + "' is not one of " + choices);
  }
}
