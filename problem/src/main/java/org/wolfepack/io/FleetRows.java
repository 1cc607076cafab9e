package org.wolfepack.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.VehicleType;

/** Puts the vehicles of the files and those of the options together. */
record FleetRows(Draft draft, ReadOptions options, boolean fromTable) {
  private static final Pattern UNIT = Pattern.compile("\\b(kg|t|lbs?|l|m3|pallets|boxes|parcels)$");

  List<VehicleRow> rows() {
    List<VehicleRow> rows = new ArrayList<>(draft.vehicles);
    for (int depot : rows.isEmpty() ? draft.depots : List.<Integer>of()) {
      VehicleRow row = new VehicleRow(option(""), String.valueOf(rows.size() + 1), depot);
      row.capacity = draft.capacity;
      rows.add(row);
    }
    Map<List<Object>, VehicleRow> known = new HashMap<>();
    for (VehicleRow row : rows) {
      applyOptions(row);
      checkShift(row);
      VehicleRow earlier = known.putIfAbsent(List.of(row.name, row.start, row.end), row);
      if (fromTable && earlier != null)
        throw row.place.refuse(
            "%s is repeated; it is also on line %s. Give each row its own type."
                .formatted(Figures.id(row.name), earlier.place.line()));
      if (!fromTable && row.capacity == null && draft.needsCapacity)
        throw new InputException(draft.file, "the file gives no vehicle capacity. Add --capacity.");
    }
    checkUnits();
    return rows;
  }

  private Token option(Object value) {
    return new Token(draft.file, 0, value.toString());
  }

  /** Options override an instance file, but only fill the blanks of the user's own table. */
  private void applyOptions(VehicleRow row) {
    VehicleOptions given = options.vehicles();
    if (options.capacity() != null)
      row.capacity = take(row, "--capacity", row.capacity != null, option(options.capacity()));
    if (given.volume() != null)
      row.volume = take(row, "--volume", row.volume != null, option(given.volume()));
    if (given.fixedCost() != null)
      row.fixedCost = take(row, "--fixed-cost", row.fixedCost > 0, given.fixedCost());
    if (given.maxDistance() != null)
      row.maxDistance =
          take(row, "--max-distance", Double.isFinite(row.maxDistance), given.maxDistance());
    if (given.open())
      row.end =
          take(
              row, "--open", row.end != row.start && row.end != VehicleType.OPEN, VehicleType.OPEN);
    if (given.maxDuration() != null) {
      double length =
          draft.timeCells.length(
              option(given.maxDuration()), option(""), "--max-duration", Double.POSITIVE_INFINITY);
      row.maxDuration = take(row, "--max-duration", Double.isFinite(row.maxDuration), length);
    } else {
      row.maxDuration = Math.min(row.maxDuration, draft.maxDuration);
    }
  }

  private <T> T take(VehicleRow row, String option, boolean isSet, T value) {
    if (fromTable && isSet)
      throw row.place.refuse(
          "this row and " + option + " set the same thing. Leave out one of them.");
    return value;
  }

  private void checkShift(VehicleRow row) {
    double opening = Math.max(row.ready, draft.ready[row.start]);
    int closed =
        opening > draft.due[row.start]
            ? row.start
            : row.end != VehicleType.OPEN && opening > draft.due[row.end] ? row.end : -1;
    if (closed < 0 && draft.ready[row.start] > row.due) closed = row.start;
    if (closed < 0 && row.end != VehicleType.OPEN && draft.ready[row.end] > row.due)
      closed = row.end;
    if (closed < 0) return;
    // One vehicle that cannot go out is no contradiction, as others may do the work.
    draft.warnings.add(
        "Vehicle %s is never used: depot %s is closed during its shift. Check the times of both."
            .formatted(Figures.id(row.name), Figures.id(draft.ids.get(closed))));
  }

  private void checkUnits() {
    Token demand = draft.demandHeading;
    Token capacity = draft.capacityHeading;
    if (demand == null || capacity == null) return;
    Matcher one = UNIT.matcher(Headings.withUnit(demand.text()));
    Matcher other = UNIT.matcher(Headings.withUnit(capacity.text()));
    if (one.find()
        && other.find()
        && !one.group().replace("lbs", "lb").equals(other.group().replace("lbs", "lb"))) {
      throw capacity.refuse(
          "%s and %s are in different units. Convert one, or choose with --column demand=HEADER."
              .formatted(capacity.quoted(), demand.quoted()));
    }
  }
}
