package org.wolfepack.io.tables;

import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Places;
import org.wolfepack.io.matrix.JsonMatrix;
import org.wolfepack.io.matrix.MatrixReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.TableOptions;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.workbook.WorkbookFile;

/**
 * The tables that go with an instance: files that options name, or further sheets of its workbook.
 */
public final class Companions implements AutoCloseable {
  public final ReadOptions options;
  public final ColumnChoices choices;

  private final Map<Path, WorkbookFile> books = new HashMap<>();
  private final Map<SheetRole, Supplier<TextFile>> sources = new EnumMap<>(SheetRole.class);
  private final List<String> remarks = new ArrayList<>();

  @Nullable FleetReader fleet;

  /** Null unless the instance is a table. */
  @Nullable NamedTable stopsTable;

  public Companions(ReadOptions options) {
    this.options = options;
    TableOptions table = options.table();
    choices = new ColumnChoices(table.columns(), table.ignored(), table.filters());
  }

  /** Finds all the tables, reads that of the fleet, and opens the instance's own. */
  public TextFile open(Path file) {
    name(SheetRole.FLEET, options.vehicles().fleet());
    name(SheetRole.DISTANCES, options.matrix());
    name(SheetRole.TIMES, options.vehicles().times());
    Supplier<TextFile> own = () -> TextFile.open(file);
    if (SheetRole.isWorkbook(file)) own = findSheets(book(file));
    else if (options.table().sheet() != null)
      throw new InputException(file, "this is not an .xlsx workbook, so --sheet does not apply.");
    Supplier<TextFile> vehicles = sources.get(SheetRole.FLEET);
    if (vehicles != null) {
      try (TextFile text = vehicles.get()) {
        fleet = new FleetReader(text, choices);
        text.noteEncoding(remarks);
      }
    }
    return own.get();
  }

  private void name(SheetRole role, @Nullable Path file) {
    if (file != null)
      sources.put(
          role, () -> SheetRole.isWorkbook(file) ? sheetOf(file, role) : TextFile.open(file));
  }

  private TextFile sheetOf(Path file, SheetRole role) {
    String sheet = role.require(book(file), choices);
    String remark = "Sheet of " + file.getFileName() + ": " + book(file).describe(sheet);
    if (!remarks.contains(remark)) remarks.add(remark);
    return book(file).open(sheet);
  }

  private WorkbookFile book(Path file) {
    return books.computeIfAbsent(file, WorkbookFile::new);
  }

  private Supplier<TextFile> findSheets(WorkbookFile book) {
    String wanted = options.table().sheet();
    String stops =
        wanted == null ? SheetRole.STOPS.require(book, choices) : book.sheetCalled(wanted);
    List<String> unused = new ArrayList<>(book.sheets(false));
    unused.remove(stops);
    List<String> used = new ArrayList<>(List.of("stops on " + book.describe(stops)));
    for (SheetRole role : List.of(SheetRole.FLEET, SheetRole.DISTANCES, SheetRole.TIMES)) {
      if (sources.containsKey(role) || book.sheets(true).size() == 1) continue;
      String sheet = role.find(book, choices);
      if (sheet == null || sheet.equals(stops)) continue;
      sources.put(role, () -> book.open(sheet));
      unused.remove(sheet);
      used.add(role.label() + " on " + book.describe(sheet));
    }
    String rest = unused.isEmpty() ? "" : "; not used: " + Token.quote(unused);
    remarks.add("Sheets: " + String.join(", ", used) + rest);
    new SpareSheets(book, stops, options, choices).refuseConstraints(unused);
    return () -> book.open(stops);
  }

  public boolean hasFleet() {
    return fleet != null;
  }

  /** Whether there is a fleet, and it says anything under one of these roles. */
  boolean fleetHas(FleetColumn... roles) {
    return fleet != null && fleet.table.isFilled(roles);
  }

  boolean hasMatrix() {
    return sources.containsKey(SheetRole.DISTANCES);
  }

  boolean hasTimes() {
    return sources.containsKey(SheetRole.TIMES);
  }

  /** Whether anything but the stops' own windows makes time matter. */
  boolean isTimed() {
    return hasTimes()
        || options.vehicles().speed() != null
        || options.vehicles().maxDuration() != null
        || options.day().hourlyCost() != null
        || fleetHas(
            FleetColumn.READY,
            FleetColumn.DUE,
            FleetColumn.MAX_DURATION,
            FleetColumn.MAX_DRIVING,
            FleetColumn.HOURLY_COST);
  }

  /** Adds what the other tables say. */
  public void complete(Draft draft) {
    List<NamedTable> tables =
        Stream.of(stopsTable, fleet == null ? null : fleet.table)
            .flatMap(Stream::ofNullable)
            .toList();
    List<Token> header =
        tables.isEmpty()
            ? List.of(draft.place.with("none, as this is no table"))
            : tables.get(0).header;
    choices.requireAnswersMet(header);
    // The columns without a role must be known before any is read.
    if (fleet != null) Stream.of(FleetColumn.values()).forEach(fleet.table::cells);
    choices.requireMet(header, ListColumn.values());
    List<ColumnSorter> sorters =
        tables.stream().map(table -> new ColumnSorter(table, this, draft)).toList();
    ColumnQuestion.ask(
        sorters.stream().map(sorter -> sorter.questions).filter(open -> !open.isEmpty()).toList());
    readMatrices(draft);
    draft.remarks.addAll(0, remarks);
    choices.requireMet(header);
    if (fleet != null)
      fleet.read(draft, stopsTable == null ? List.of() : stopsTable.cells(StopColumn.SKILLS));
    if (fleet != null && stopsTable != null && stopsTable.isFilled(StopColumn.VEHICLE))
      new StopTies(stopsTable, fleet.table, draft).read();
    sorters.forEach(ColumnSorter::report);
  }

  private void readMatrices(Draft draft) {
    if (hasMatrix()) {
      draft.distanceUnit = null;
      draft.distances = matrix(SheetRole.DISTANCES, ListColumn.DISTANCE, draft);
      draft.hasMatrix = true;
    }
    if (hasTimes()) draft.times = matrix(SheetRole.TIMES, ListColumn.TIME, draft);
    draft.costsAreTimes = draft.distances == null && draft.times != null;
    options.table().units().applyTo(draft);
  }

  /** Tries each way in which it may list the stops; if none fits, the likeliest has the say. */
  private Distances matrix(SheetRole role, ListColumn measure, Draft draft) {
    InputException first = null;
    for (Places places :
        draft.matrixPlaces.isEmpty() ? List.of(draft.places) : draft.matrixPlaces) {
      try (TextFile text = Objects.requireNonNull(sources.get(role)).get()) {
        Reader json = text.asJson();

        Distances read =
            json != null
                ? new JsonMatrix(text.path(), measure, places, draft).read(json)
                : MatrixReader.read(text, measure, places, choices, draft);
        text.noteEncoding(draft.remarks);
        return read.among(places.placeOf());
      } catch (InputException refused) {
        if (first == null) first = refused;
        if (!options.canReadAgain()) break;
      }
    }
    throw Objects.requireNonNull(first);
  }

  @Override
  public void close() {
    // A method reference would load the library even where there is no workbook.
    for (WorkbookFile book : books.values()) book.close();
  }
}
