package org.wolfepack.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become lines. It reads in one pass, so a pipe works as well as a file.
 */
public final class TextFile implements AutoCloseable {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** The encoding is told from this much, which holds any table of stops and a matrix's labels. */
  private static final int SAMPLE_BYTES = 16 << 20;

  /** The library does not look at this many bytes at the end of its sample. */
  private static final int UNSEEN_BYTES = 6;

  private static final char END_OF_DOS_FILE = 0x1a;

  /** Byte-order marks, soft hyphens, and zero-width and direction marks from pasted text. */
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "[\\x{FEFF}\\x{AD}\\x{200B}\\x{200E}\\x{200F}\\x{202A}-\\x{202E}\\x{2060}\\x1A]");

  private static final Pattern JSON_START =
      Pattern.compile("(\uFEFF?)\\s*(\\{\\s*[\"}]|\\[\\s*[\\[{])");
  private static final Pattern ANY_SPACE = Pattern.compile("\\p{Zs}");

  /** Above any instance or matrix within the limit on customers. */
  private static final long MAX_BYTES = 2L << 30;

  /** Tells whether a sheet's cell is merged with one in a line above. Columns count from 0. */
  public interface MergeTest {
    boolean isFromAbove(int line, int column);
  }

  public final MergeTest merged;
  private final Path path;
  private final Path source;
  private final BufferedReader reader;
  private final boolean inCodePage;

  private final Deque<Token> ahead = new ArrayDeque<>();
  private int linesRead;
  private boolean beyondAscii;

  private TextFile(Path source, Path path, Reader text, boolean inCodePage, MergeTest merged) {
    this.merged = merged;
    this.source = source;
    this.path = path;
    reader = new BufferedReader(text);
    this.inCodePage = inCodePage;
  }

  /** A workbook's sheet, as a line of cells between tabs for each row. Messages name the sheet. */
  public static TextFile ofSheet(Path workbook, String sheet, Reader rows, MergeTest merged) {
    String shown =
        workbook.getFileName() + "[" + sheet.replaceAll("[^\\p{L}\\p{N} ._-]", "_") + "]";
    try {
      return new TextFile(workbook, workbook.resolveSibling(shown), rows, false, merged);
    } catch (InvalidPathException beyondTheLocale) {
      return ofSheet(workbook, "sheet", rows, merged);
    }
  }

  public boolean isSheet() {
    return !path.equals(source);
  }

  /** The whole text if it is JSON, which may be one vast line; otherwise null. Call it first. */
  public @Nullable Reader asJson() {
    try {
      char[] start = new char[256];
      reader.mark(start.length);
      String text = new String(start, 0, Math.max(0, reader.read(start)));
      reader.reset();
      Matcher json = JSON_START.matcher(text);
      if (isSheet() || !json.lookingAt()) return null;
      for (int mark = 0; mark < json.end(1); mark++) reader.read();
      return reader;
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  public static TextFile open(Path path) {
    if (Files.isDirectory(path)) throw new InputException(path, "this is a folder, not a file.");
    try {
      if (Files.isRegularFile(path) && Files.size(path) > MAX_BYTES)
        throw new InputException(path, "the file is too large: the limit is 2 GiB.");
      InputStream in = Files.newInputStream(path);
      try {
        byte[] start = in.readNBytes(SAMPLE_BYTES);
        refuseArchive(Token.of(path), new String(start, 0, Math.min(4, start.length), ISO_8859_1));
        byte[] sample = Arrays.copyOf(start, Math.min(SAMPLE_BYTES, start.length + UNSEEN_BYTES));
        Charset charset = new CharsetToolkit(sample, WINDOWS_1252).guessEncoding();
        var whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
        Reader text = new InputStreamReader(whole, charset);
        return new TextFile(path, path, text, charset.equals(WINDOWS_1252), (line, at) -> false);
      } catch (IOException | InputException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Every line of a file, blank ones too. */
  public static List<Token> lines(Path path) {
    try (TextFile text = open(path)) {
      return Stream.generate(text::next)
          .takeWhile(Objects::nonNull)
          .map(Objects::requireNonNull)
          .toList();
    }
  }

  private static void refuseArchive(Token file, String start) {
    if (start.equals("PK\3\4") || start.equals("\320\317\021\340"))
      throw file.refuse(
          "this is a workbook or an archive that cannot be read here. Save it as CSV, or as .xlsx without a password, or unpack it.");
    if (start.startsWith("\037\213"))
      throw file.refuse("this file is compressed with gzip. Unpack it first.");
    if (start.equals("\0\0\0\0")) throw file.refuse("this is not a text file.");
  }

  public Path path() {
    return path;
  }

  /** The file's name without its extension. */
  public String stem() {
    return String.valueOf(source.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Once it has been read, says so if it is neither ASCII nor Unicode. */
  public void noteEncoding(List<String> remarks) {
    if (inCodePage && beyondAscii)
      remarks.add("Encoding: " + path.getFileName() + " is not UTF-8; read as Windows-1252");
  }

  /** Blames the file as a whole. */
  public InputException refuse(String reason, Object... values) {
    return Token.of(path).refuse(reason, values);
  }

  /** The next line, or null at the end. */
  public @Nullable Token next() {
    return ahead.isEmpty() ? readLine() : ahead.poll();
  }

  /** The next lines, up to {@code count} that are not blank, without consuming them. */
  public List<Token> peek(int count) {
    long filled = ahead.stream().filter(line -> !line.text().isBlank()).count();
    for (Token line; filled < count && (line = readLine()) != null; ) {
      ahead.add(line);
      if (!line.text().isBlank()) filled++;
    }
    return ahead.stream().filter(line -> !line.text().isBlank()).limit(count).toList();
  }

  private @Nullable Token readLine() {
    try {
      String line = reader.readLine();
      if (line == null) return null;
      Token read = new Token(path, ++linesRead, line);
      if (line.indexOf(0) >= 0)
        throw read.refuse(
            "this is not a text file: it has a NUL byte. If it is UTF-16 with no byte-order mark, or UTF-32, save it as UTF-8.");
      boolean plain = line.chars().allMatch(c -> c < 0x80 && c != END_OF_DOS_FILE);
      beyondAscii |= !plain && line.chars().anyMatch(c -> c >= 0x80);
      return plain ? read : read.with(tidy(line));
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private static String tidy(String line) {
    String visible = ANY_SPACE.matcher(INVISIBLE.matcher(line).replaceAll("")).replaceAll(" ");
    return Normalizer.normalize(visible.replace('−', '-'), Normalizer.Form.NFC);
  }

  public static InputException unreadable(Path path, IOException cause) {
    return new InputException(path, "cannot be read: " + AtomicFiles.describe(cause) + ".");
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }
}
