package org.wolfepack.io.draft;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Site;

/**
 * What the input says beyond the model, for the search's goal and for the people who read a plan.
 *
 * @param positions by site, as the file gives them; null if it gives none
 * @param distanceUnit null if it is unknown
 * @param promised by id, the closing times of the windows that a buffer has shortened
 * @param servesMost whether serving stops comes before cost. All stops are then optional
 */
public record InputDetails(
    @Nullable Positions positions,
    ColumnReport columns,
    @Nullable DistanceUnit distanceUnit,
    Map<String, Double> promised,
    boolean servesMost) {
  public static final InputDetails NONE =
      new InputDetails(null, ColumnReport.NONE, null, Map.of(), false);

  /** When a stop's window closes for the customer. */
  public double due(Site site) {
    return promised.getOrDefault(site.id(), site.due());
  }

  /** A distance for people, such as "12.4 km". Metres become kilometres. */
  public String distance(double length) {
    if (distanceUnit == null) return Figures.rough(length);
    boolean miles = distanceUnit == DistanceUnit.MILES;
    double shown = miles ? length : distanceUnit.to(DistanceUnit.KILOMETRES, length);
    return Figures.plain(Math.rint(10 * shown) / 10) + (miles ? " mi" : " km");
  }

  /** The site's latitude and longitude, such as "48.85,2.35"; empty if it has none. */
  public Optional<String> place(int site) {
    if (positions == null || !positions.geographic()) return Optional.empty();
    return Optional.of(degrees(positions.y()[site]) + "," + degrees(positions.x()[site]));
  }

  /** Six decimals are a tenth of a metre. */
  private static String degrees(double angle) {
    return BigDecimal.valueOf(Math.round(1e6 * angle), 6).stripTrailingZeros().toPlainString();
  }
}
