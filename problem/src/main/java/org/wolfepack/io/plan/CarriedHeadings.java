package org.wolfepack.io.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wolfepack.io.columns.PlanColumn;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.text.Headings;

/**
 * The headings of the carried columns in a plan. One that a plan uses itself, or that would be
 * mistaken for one when the plan is read back, says whose it is: "order of stop".
 */
record CarriedHeadings(List<String> ofStops, List<String> ofVehicles) {
  private static final Set<String> OWN =
      Set.of(
          "load",
          "distance",
          "departure",
          "arrival",
          "wait",
          "start",
          "volume",
          "kind",
          "name",
          "demand",
          "cost");

  static CarriedHeadings of(ColumnReport columns) {
    Set<String> taken = new HashSet<>();
    return new CarriedHeadings(
        distinct(columns.stops().headings(), "stop", taken),
        distinct(columns.vehicles().headings(), "vehicle", taken));
  }

  private static List<String> distinct(List<String> headings, String owner, Set<String> taken) {
    List<String> distinct = new ArrayList<>();
    for (String heading : headings) {
      String words = Headings.plain(heading);
      boolean clashes =
          OWN.contains(words)
              || taken.contains(heading)
              || Stream.of(PlanColumn.values())
                  .anyMatch(role -> words.matches(role.headings().get(0)));
      String stem = clashes ? heading + " of " + owner : heading;
      String free = stem;
      for (int copy = 2; !taken.add(free); copy++) free = stem + " " + copy;
      distinct.add(free);
    }
    return distinct;
  }
}
