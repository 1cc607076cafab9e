package org.wolfepack.io.time;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;

/** Two moments that wait for the units, the dates and the hours of the other rows to be known. */
public final class Window extends OpenHours {
  /** A dash, a slash, a comma or a word, any of which may part the ends of a window. */
  private static final Pattern PARTING = Pattern.compile("(?i) ?(?:[-–—~/,;]| to | bis ) ?");

  private static final int MAX_LENGTH = 200;

  public enum Owner {
    DEPOT,
    VEHICLE,
    STOP
  }

  final Owner owner;
  final TimeCell opens;
  final TimeCell closes;

  /** Names it in a refusal, as in "the window of Ana". */
  final String what;

  Window(Owner owner, TimeCell opens, TimeCell closes, String what) {
    this.owner = owner;
    this.opens = opens;
    this.closes = closes;
    this.what = what;
  }

  /** Those of its two ends that are not blank. */
  Stream<TimeCell> moments() {
    return Stream.of(opens, closes).filter(TimeCell::isSet);
  }

  /** The two ends of a cell such as "08:00-10:30" or "[480, 630]"; both blank if it is. */
  public static List<Token> ends(Token window, String what) {
    if (TimeCell.isUnset(window)) return List.of(window.with(""), window.with(""));
    String text = window.text().replaceAll("^[(\\[] ?| ?[)\\]]$", "");
    Matcher parting = PARTING.matcher(text.length() > MAX_LENGTH ? "" : text);
    int partings = 0;
    for (; parting.find(); partings++) {
      Token opens = window.with(text.substring(0, parting.start()));
      Token closes = window.with(text.substring(parting.end()));
      if (!isMoment(opens) || !isMoment(closes)) continue;
      if (Stamp.sharesItsHalf(opens, closes))
        throw window.refuse(
            "%s is %s, which could start before or after noon. Write am or pm at both ends.",
            what, window);
      return List.of(opens, closes);
    }
    String hint = partings > 1 ? " Wolfepack does not model several windows for one stop." : "";
    throw window.refuse("%s is %s. Write it like 08:00-10:30.%s", what, window, hint);
  }

  private static boolean isMoment(Token half) {
    return Stamp.isClock(half) || NumberStyle.isNumber(half);
  }
}
