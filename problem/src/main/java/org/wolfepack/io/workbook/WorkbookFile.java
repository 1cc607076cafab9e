package org.wolfepack.io.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.workbook.WorkbookParts.Sheet;
import org.wolfepack.problem.Figures;

/**
 * An open .xlsx file. Only cached values are read: no formula runs, and no link or entity is
 * followed.
 */
public final class WorkbookFile implements AutoCloseable {
  private final Path path;
  private final OPCPackage archive;
  private final WorkbookParts book;
  private final Map<String, SheetLayout> layouts = new HashMap<>();

  public WorkbookFile(Path path) {
    this.path = path;
    archive =
        reading(path, () -> OPCPackage.open(WorkbookLimits.checked(path), PackageAccess.READ));
    try {
      book = reading(path, () -> new WorkbookParts(archive));
    } catch (InputException damage) {
      archive.revert();
      throw damage;
    }
  }

  /** The libraries report damage by exceptions of all kinds. */
  static <T> T reading(Path path, Callable<T> step) {
    try {
      return step.call();
    } catch (InputException refused) {
      throw refused;
    } catch (Exception damage) {
      String cause = Token.quote(String.valueOf(damage.getMessage()));
      throw new InputException(
          path, "this workbook is damaged or cut off (%s). Save it again, or as CSV.", cause);
    }
  }

  public InputException refuse(String reason, Object... values) {
    return Token.of(path).refuse(reason, values);
  }

  /** A sheet's name as the workbook spells it. */
  public String sheetCalled(String wanted) {
    for (String name : sheets(true)) {
      if (name.equalsIgnoreCase(wanted)) return name;
    }
    throw refuse("there is no sheet %s, only %s.", Token.quote(wanted), Token.quote(sheets(true)));
  }

  /** The names of its sheets. */
  public List<String> sheets(boolean withHidden) {
    return book.sheets.stream()
        .filter(sheet -> withHidden || !sheet.hidden())
        .map(Sheet::name)
        .toList();
  }

  /** A sheet's name in quotes, with what is read there that its user does not see. */
  public String describe(String name) {
    List<String> unseen = new ArrayList<>();
    if (sheet(name).hidden()) unseen.add("a hidden sheet");
    int rows = layout(name).hiddenRows();
    if (rows > 0) unseen.add("with its " + Figures.count(rows, "hidden row"));
    return Token.quote(name) + (unseen.isEmpty() ? "" : " (" + String.join(", ", unseen) + ")");
  }

  public TextFile open(String name) {
    SheetLayout layout = layout(name);
    SheetText text =
        new SheetText(path, reading(path, () -> new SheetRows(book, sheet(name), layout)));
    return TextFile.ofSheet(path, name, text, layout::isMergedFromAbove);
  }

  private Sheet sheet(String name) {
    return book.sheets.get(sheets(true).indexOf(name));
  }

  private SheetLayout layout(String name) {
    return layouts.computeIfAbsent(name, key -> reading(path, () -> SheetLayout.of(sheet(name))));
  }

  @Override
  public void close() {
    archive.revert();
  }
}
