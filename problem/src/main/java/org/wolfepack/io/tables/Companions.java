package org.wolfepack.io.tables;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.ColumnRole;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Places;
import org.wolfepack.io.draft.Skills;
import org.wolfepack.io.matrix.JsonMatrix;
import org.wolfepack.io.matrix.MatrixReader;
import org.wolfepack.io.matrix.MatrixSigns;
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
  private final List<String> unusedSheets = new ArrayList<>();
  private @Nullable FleetReader fleet;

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
        if (text.guessedCodePage())
          remarks.add(
              "Encoding: " + text.path().getFileName() + " is not UTF-8; read as Windows-1252");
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
        wanted == null
            ? SheetRole.STOPS.require(book, choices)
            : book.sheets(true).stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            book.path,
                            "there is no sheet %s, only %s."
                                .formatted(
                                    Token.quote(wanted), SheetRole.quoted(book.sheets(true)))));
    unusedSheets.addAll(book.sheets(false));
    unusedSheets.remove(stops);
    List<String> used = new ArrayList<>(List.of("stops on " + book.describe(stops)));
    for (SheetRole role : List.of(SheetRole.FLEET, SheetRole.DISTANCES, SheetRole.TIMES)) {
      if (sources.containsKey(role) || book.sheets(true).size() == 1) continue;
      role.find(book, choices)
          .filter(sheet -> !sheet.equals(stops))
          .ifPresent(
              sheet -> {
                sources.put(role, () -> book.open(sheet));
                unusedSheets.remove(sheet);
                used.add(role.name().toLowerCase(Locale.ROOT) + " on " + book.describe(sheet));
              });
    }
    remarks.add(
        "Sheets: "
            + String.join(", ", used)
            + (unusedSheets.isEmpty() ? "" : "; not used: " + SheetRole.quoted(unusedSheets)));
    refuseUnnamedMatrix(book);
    return () -> book.open(stops);
  }

  /** It could hold distances or times, and straight lines must not silently take its place. */
  private void refuseUnnamedMatrix(WorkbookFile book) {
    for (String sheet : hasMatrix() ? List.<String>of() : unusedSheets) {
      try (TextFile text = book.open(sheet)) {
        if (MatrixSigns.areOn(text))
          throw new InputException(
              book.path,
              "the sheet "
                  + Token.quote(sheet)
                  + " looks like a matrix. Name it \"distances\" or \"times\", or remove it.");
      }
    }
  }

  public @Nullable FleetReader fleet() {
    return fleet;
  }

  boolean hasMatrix() {
    return sources.containsKey(SheetRole.DISTANCES);
  }

  boolean hasTimes() {
    return sources.containsKey(SheetRole.TIMES);
  }

  /** Whether anything but the stops' own windows makes time matter. */
  boolean isTimed() {
    FleetReader vehicles = fleet;
    return hasTimes()
        || options.vehicles().speed() != null
        || options.vehicles().maxDuration() != null
        || (vehicles != null
            && Stream.of(FleetColumn.READY, FleetColumn.DUE, FleetColumn.MAX_DURATION)
                .anyMatch(vehicles.table::isFilled));
  }

  /** Adds what the other tables say. */
  public void complete(Draft draft) {
    List<Token> header =
        draft.isTable()
            ? draft.header
            : fleet != null
                ? fleet.table.header()
                : List.of(new Token(draft.file, 0, "none, as this is no table"));
    choices.requireAnswersMet(header);
    if (fleet != null) fleet.claimColumns();
    Set<String> ofLists =
        Stream.of(ListColumn.values()).map(ColumnRole::key).collect(Collectors.toSet());
    choices.requireMet(role -> !ofLists.contains(role), header);
    Optional<SpareColumns> spare =
        draft.isTable() || fleet != null
            ? Optional.of(new SpareColumns(stopsTable, fleet, draft))
            : Optional.empty();
    if (spare.isPresent()) spare.get().requireAnswers();
    readMatrices(draft);
    draft.remarks.addAll(0, remarks);
    choices.requireMet(ofLists::contains, header);
    if (fleet != null) readFleet(fleet, draft);
    if (spare.isPresent()) spare.get().report();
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

  private void readFleet(FleetReader vehicles, Draft draft) {
    List<Token> needs = stopsTable == null ? List.of() : stopsTable.cells(StopColumn.SKILLS);
    Skills skills =
        Skills.asWrittenIn(
            Stream.concat(needs.stream(), vehicles.table.cells(FleetColumn.SKILLS).stream()));
    if (!needs.isEmpty()) draft.skills = needs.stream().map(skills::of).toList();
    vehicles.read(draft, skills);
  }

  /** Tries each way in which it may list the stops; if none fits, the likeliest has the say. */
  private Distances matrix(SheetRole role, ListColumn measure, Draft draft) {
    InputException first = null;
    for (Places places :
        draft.matrixPlaces.isEmpty() ? List.of(draft.places()) : draft.matrixPlaces) {
      try (TextFile text = Objects.requireNonNull(sources.get(role)).get()) {
        Reader json = text.asJson();

        Distances read =
            json != null
                ? new JsonMatrix(text.path(), measure, places, draft).read(json)
                : MatrixReader.read(text, measure, places, choices, draft);
        draft.noteEncoding(text);
        return read.among(places.placeOf());
      } catch (InputException refused) {
        if (first == null) first = refused;
        // A pipe cannot be read a second time.
        if (!options.files().stream().allMatch(Files::isRegularFile)) break;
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
