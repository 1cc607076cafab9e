package org.wolfepack.io;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wolfepack.io.options.DayOptions;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeCell;
import org.wolfepack.io.time.Timetable;
import org.wolfepack.problem.Backhauls;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;

/** Applies the options on a day's rules, whatever the format of the instance. */
final class DayRules {
  private final DayOptions options;
  private final List<String> remarks;

  /** In the unit of the windows. */
  private double buffer;

  /** By id, when the windows closed that the buffer has shortened. */
  final Map<String, Double> promised = new HashMap<>();

  DayRules(DayOptions options, List<String> remarks) {
    this.options = options;
    this.remarks = remarks;
  }

  /** The buffer is known once the timetable has been converted. */
  void addTo(Timetable timetable, Token file) {
    String typed = options.buffer();
    if (typed != null)
      timetable.addMargin(
          new TimeCell(NumberStyle.alone(file.with(typed)), file, "--buffer"),
          length -> buffer = length);
  }

  /** The customer as the search is to see it. */
  Site applyTo(Site customer) {
    Site site = options.servesMost() && !customer.isOptional() ? customer.withPenalty(0) : customer;
    if (buffer == 0 || Double.isInfinite(site.due())) return site;
    promised.put(site.id(), site.due());
    // A window that is shorter than the buffer can still be met as it opens.
    double due = BigDecimal.valueOf(site.due()).subtract(BigDecimal.valueOf(buffer)).doubleValue();
    return site.withDue(Math.max(site.ready(), due));
  }

  /** Call once every customer has been through {@link #applyTo(Site)}. */
  RoutingModel applyTo(RoutingModel model, Backhauls own) {
    if (options.servesMost())
      remarks.add("Goal: the greatest sum of priorities, then the most stops, then the least cost");
    if (buffer > 0)
      remarks.add(
          "Buffer: "
              + Figures.count(promised.size(), "window")
              + " shortened by "
              + model.notation().length(buffer));
    Backhauls rule = own == Backhauls.MIXED && options.backhaulsLast() ? Backhauls.LAST : own;
    if (rule == Backhauls.MIXED) return model;
    remarks.add(
        "Backhauls: "
            + (model.hasPickups() ? "after all deliveries" : "no effect, as there are no pickups")
            + (rule == Backhauls.AFTER_A_DELIVERY ? ", and never alone on a route" : ""));
    return model.with(rule);
  }
}
