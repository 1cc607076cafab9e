package org.wolfepack.io.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/**
 * An open .xlsx file. Only cached values are read: no formula runs, and no link or entity is
 * followed.
 */
public final class WorkbookFile implements AutoCloseable {
  public final Path path;
  private final ReadableWorkbook book;

  public WorkbookFile(Path path) {
    this.path = path;
    try {
      WorkbookLimits.check(path);
      book = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
    } catch (InputException refused) {
      throw refused;
    } catch (IOException | RuntimeException damage) {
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
    return book.getSheets()
        .filter(sheet -> withHidden || sheet.getVisibility() == SheetVisibility.VISIBLE)
        .map(Sheet::getName)
        .toList();
  }

  public TextFile open(String name) {
    try {
      return TextFile.ofSheet(path, name, new SheetText(path, book.findSheet(name).orElseThrow()));
    } catch (IOException | RuntimeException damage) {
      throw damaged(path, damage);
    }
  }

  @Override
  public void close() {
    try {
      book.close();
    } catch (IOException e) {
      throw damaged(path, e);
    }
  }
}
