package org.wolfepack.io.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.xmlbeans.XmlException;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.workbook.WorkbookParts.Sheet;
import org.wolfepack.problem.Figures;
import org.xml.sax.SAXException;

/**
 * An open .xlsx file. Only cached values are read: no formula runs, and no link or entity is
 * followed.
 */
public final class WorkbookFile implements AutoCloseable {
  public final Path path;
  private final OPCPackage archive;
  private final WorkbookParts book;
  private final Map<String, SheetLayout> layouts = new HashMap<>();

  public WorkbookFile(Path path) {
    this.path = path;
    archive = unpack(path);
    try {
      book = new WorkbookParts(archive);
    } catch (IOException
        | InvalidFormatException
        | SAXException
        | XmlException
        | RuntimeException damage) {
      archive.revert();
      throw damaged(path, damage);
    }
  }

  private static OPCPackage unpack(Path path) {
    try {
      WorkbookLimits.check(path);
      return OPCPackage.open(path.toFile(), PackageAccess.READ);
    } catch (InputException refused) {
      throw refused;
    } catch (IOException | InvalidFormatException | RuntimeException damage) {
      throw damaged(path, damage);
    }
  }

  static InputException damaged(Path path, Exception cause) {
    return new InputException(
        path,
        "this workbook is damaged or cut off ("
            + Token.quote(String.valueOf(cause.getMessage()))
            + "). Save it again, or as CSV.");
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
    try {
      SheetText text = new SheetText(path, new SheetRows(book, sheet(name), layout));
      return TextFile.ofSheet(
          path, name, text, (line, column) -> layout.isMergedFromAbove(line - 1, column));
    } catch (IOException | XMLStreamException | RuntimeException damage) {
      throw damaged(path, damage);
    }
  }

  private Sheet sheet(String name) {
    return book.sheets.stream()
        .filter(sheet -> sheet.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private SheetLayout layout(String name) {
    return layouts.computeIfAbsent(
        name,
        unknown -> {
          try {
            return SheetLayout.of(sheet(name));
          } catch (IOException | XMLStreamException | RuntimeException damage) {
            throw damaged(path, damage);
          }
        });
  }

  @Override
  public void close() {
    archive.revert();
  }
}
