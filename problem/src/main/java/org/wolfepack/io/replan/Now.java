package org.wolfepack.io.replan;

import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.Stamp;
import org.wolfepack.problem.RoutingModel;

/** Reads the time before which no further route leaves. */
final class Now {
  private static final double DAY = 1440;

  private Now() {}

  /** In the model's unit. {@code typed} is written as results write their times. */
  static double of(Token typed, RoutingModel model) {
    if (!model.namesVehicles() || !model.isTimed())
      throw typed.refuse("--now needs a problem with times. Add --speed or --times.");
    if (!model.notation().clock()) {
      if (typed.isNumber()) return typed.nonNegative("--now");
      throw typed.refuse(
          "--now is %s, but the problem's times are plain numbers. Give one of those.", typed);
    }
    Stamp stamp = Stamp.of(typed, "--now");
    if (stamp == null || !stamp.date().isEmpty() || stamp.offset() != null)
      throw typed.refuse(
          "--now is %s. Give a time of day as the plan does, such as 09:30, or 25:30 after midnight.",
          typed);
    double opening = model.types().stream().mapToDouble(model::opening).min().orElse(0);
    double closing =
        model.types().stream().mapToDouble(model::closing).filter(Double::isFinite).max().orElse(0);
    // During a night shift, an early hour is one of the next morning.
    boolean nextMorning = stamp.minutes() < opening && stamp.minutes() + DAY <= closing;
    return stamp.minutes() + (nextMorning ? DAY : 0);
  }
}
