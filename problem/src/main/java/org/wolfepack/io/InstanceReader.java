package org.wolfepack.io;

import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.wolfepack.io.benchmark.BenchmarkLayout;
import org.wolfepack.io.benchmark.NumberLines;
import org.wolfepack.io.benchmark.VrplibFile;
import org.wolfepack.io.benchmark.VrplibReader;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableHeader;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.io.tables.Companions;
import org.wolfepack.io.tables.CustomerReader;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** Reads an instance in any supported format. */
public final class InstanceReader {

  private InstanceReader() {}

  /**
   * Reads a benchmark file, a table of stops, a workbook or VROOM's JSON.
   *
   * @throws InputException if a file is unreadable, faulty, or asks for what we do not model
   */
  public static LoadedInstance read(Path file, ReadOptions options) {
    try (Companions others = new Companions(options);
        TextFile text = others.open(file)) {
      Reader json = text.asJson();
      if (json != null) return VroomAssembly.read(text, json, options);
      Draft draft = draft(text, others);
      text.noteEncoding(draft.remarks);
      others.complete(draft);
      return new Assembly(draft, options, others.hasFleet()).finish();
    } catch (OutOfMemoryError tooLarge) {
      throw new InputException(
          file,
          "reading it takes more memory than Java has. Give it more, as with WOLFEPACK_JAVA_OPTS=-Xmx4g.");
    }
  }

  /** Whether a file holds an instance in one of the formats of the benchmarks. */
  public static boolean isBenchmark(Path file) {
    try (TextFile text = TextFile.open(file)) {
      if (text.asJson() != null) return false;
      List<Token> start = text.peek(CsvRows.HEADER_SEARCH_LINES);
      return start.stream().anyMatch(VrplibFile::isSignature) || BenchmarkLayout.of(start) != null;
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** The content decides before the name does, since files get renamed and pipes have no name. */
  private static Draft draft(TextFile text, Companions others) {

    List<Token> start = text.peek(CsvRows.HEADER_SEARCH_LINES);
    if (start.isEmpty()) throw text.refuse("the file is empty.");
    for (Token line : start) {
      if (line.text().matches(".*\"(vehicles|jobs)\"\\s*:\\s*\\[.*"))
        throw start
            .get(0)
            .refuse("this looks like JSON with other text before it. Remove that text.");
    }
    if (text.isSheet()) return CustomerReader.read(text, others);
    List<String> depots = others.options.table().depots();
    if (start.stream().anyMatch(VrplibFile::isSignature)) return VrplibReader.read(text, depots);
    Function<NumberLines, Draft> layout = BenchmarkLayout.of(start);
    if (layout != null && !depots.isEmpty())
      throw text.refuse("this format fixes its depots, so --depot does not apply.");
    if (layout != null) return layout.apply(new NumberLines(text));
    if (!SolutionFile.hasExtension(text.path(), ".vrp")) return CustomerReader.read(text, others);
    TableHeader header = TableHeader.find(text, StopColumn.values(), others.choices);
    boolean isTable = header != null && header.known() > 2;
    return isTable ? CustomerReader.read(text, others) : VrplibReader.read(text, depots);
  }
}
