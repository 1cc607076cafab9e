package org.wolfepack.io.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.text.Headings;

/** The columns of the stops and of the fleet that have no role. Either table may be missing. */
final class SpareColumns {
  private final Draft draft;
  private final @Nullable NamedTable stopsTable;
  private final @Nullable FleetReader fleetTable;
  private final @Nullable ColumnSorter stops;
  private final @Nullable ColumnSorter fleet;

  /** Call once every role has its column. */
  SpareColumns(@Nullable NamedTable stopsTable, @Nullable FleetReader fleetTable, Draft draft) {
    this.draft = draft;
    this.stopsTable = stopsTable;
    this.fleetTable = fleetTable;
    // Where there is one depot, naming it says nothing.
    Set<String> sites =
        draft.places().spellings().stream()
            .flatMap(
                labels ->
                    IntStream.range(0, labels.size())
                        .filter(site -> draft.depots.size() > 1 || !draft.depots.contains(site))
                        .mapToObj(labels::get))
            .map(Headings::words)
            .collect(Collectors.toSet());
    Set<String> all = new HashSet<>(sites);
    if (fleetTable != null)
      fleetTable
          .names()
          .flatMap(cell -> Stream.of(cell.text().split("[,;]")))
          .forEach(name -> all.add(Headings.words(name)));
    stops = stopsTable == null ? null : new ColumnSorter(stopsTable, false, draft, all);
    fleet = fleetTable == null ? null : new ColumnSorter(fleetTable.table, true, draft, sites);
  }

  private List<ColumnSorter> sorters() {
    return Stream.concat(Stream.ofNullable(stops), Stream.ofNullable(fleet)).toList();
  }

  /** Refuses, in one message, all that could be constraints. */
  void requireAnswers() {
    ColumnQuestion.ask(
        sorters().stream().map(ColumnSorter::questions).filter(open -> !open.isEmpty()).toList());
  }

  /** Tells the draft what became of each column. Call once the fleet has been read. */
  void report() {
    sorters().forEach(ColumnSorter::report);
    if (stops != null && stopsTable != null) {
      // A plan calls stops by their ids, and drivers know them by their names.
      boolean named = stopsTable.isFilled(StopColumn.ID) && stopsTable.isFilled(StopColumn.NAME);
      draft.carriedByStop =
          stops.carried(named ? stopsTable.candidates(StopColumn.NAME).subList(0, 1) : List.of());
    }
    if (fleet != null && fleetTable != null)
      draft.carriedByVehicle = fleet.carried(fleetTable.otherNames());
  }
}
