package org.wolfepack.io.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.Quantities;
import org.wolfepack.io.draft.DistanceUnit;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.LegSample;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeCell;

/** A fleet's rates and ranges, in the unit of the distances. */
record FleetDistances(NamedTable table, Draft draft) {

  /** Roads are this many times as long as the straight line. */
  private static final double LEAST_DETOUR = 0.9;

  private static final double MOST_DETOUR = 2;

  /** In kilometres, for a typical leg. */
  private static final double SHORTEST_LEG = 0.1;

  private static final double LONGEST_LEG = 500;

  void read(List<VehicleRow> rows) {
    if (table.isFilled(FleetColumn.DISTANCE_COST)) readRates(rows);
    if (table.isFilled(FleetColumn.MAX_DISTANCE)) readRanges(rows);
  }

  private void readRates(List<VehicleRow> rows) {
    Quantities rates = Quantities.of(table, FleetColumn.DISTANCE_COST);
    Token heading = ofDistance(rates.unit(), FleetColumn.DISTANCE_COST);
    DistanceUnit per = DistanceUnit.namedIn(heading.text());
    List<Token> cells = rates.numbers();
    for (int at = 0; at < rows.size(); at++) {
      VehicleRow row = rows.get(at);
      double rate = FleetReader.cost(cells.get(at), row.its("distance cost"), row.distanceCost);
      row.distanceCost = per == null ? rate : unitBeside(heading, per).to(per, rate);
    }
  }

  private void readRanges(List<VehicleRow> rows) {
    Token heading = ofDistance(table.heading(FleetColumn.MAX_DISTANCE), FleetColumn.MAX_DISTANCE);
    if (draft.costsAreTimes) throw noDistances(heading);
    List<Token> cells = table.numbers(FleetColumn.MAX_DISTANCE);
    for (int at = 0; at < rows.size(); at++) {
      Token cell = cells.get(at);
      if (TimeCell.isUnset(cell)) continue;
      boolean named = DistanceUnit.namedIn(cell.unit()) != null;
      DistanceUnit unit = DistanceUnit.namedIn(named ? cell.unit() : heading.text());
      Token number = named ? NumberStyle.decimalOnly(cell.withoutUnit()) : cell;
      double range = number.nonNegative(rows.get(at).its("longest distance"));
      rows.get(at).maxDistance =
          unit == null ? range : unit.to(unitBeside(named ? cell : heading, unit), range);
    }
  }

  private static Token ofDistance(Token heading, FleetColumn role) {
    if (Headings.mention(
        Headings.withUnit(heading.text()), "h|hrs?|hours?|hourly|min|minutes?|100 ?\\w*"))
      throw heading.refuse(
          "%s is not in a unit of distance. Convert it and head it %s, or plan without by adding --ignore %s",
          heading, role.key(), Token.typed(heading.text()));
    return heading;
  }

  /** The unit of the distances. Where they name none, it is that of the fleet if that fits them. */
  private DistanceUnit unitBeside(Token source, DistanceUnit named) {
    if (draft.costsAreTimes) throw noDistances(source);
    if (draft.distanceUnit != null) return draft.distanceUnit;
    // Without a unit of their own, the distances can follow only one.
    if (draft.presumedUnit == null && fits(named)) draft.presumedUnit = named;
    if (draft.presumedUnit == named) return named;
    throw source.refuse(
        "%s is in %s, but the distances name no unit, and may be in another. Give theirs with --unit matrix=m, km or mi.",
        source, named.inWords());
  }

  private boolean fits(DistanceUnit unit) {
    Distances distances = draft.distances;
    if (distances == null) return true;
    double[] legs = distances.costs(IntStream.range(0, draft.ids.size()).toArray());
    LegSample sample = LegSample.of(legs, draft.positions, leg -> Double.NaN);
    double kilometres = unit.to(DistanceUnit.KILOMETRES, 1);
    double detour = kilometres / sample.kilometresPerUnit();
    if (!Double.isNaN(detour)) return detour >= LEAST_DETOUR && detour <= MOST_DETOUR;
    double typical = kilometres * sample.typical();
    return Double.isNaN(typical) || (typical >= SHORTEST_LEG && typical <= LONGEST_LEG);
  }

  private static InputException noDistances(Token source) {
    return source.refuse(
        "%s needs distances, but there are only travel times. Give --matrix too.", source);
  }
}
