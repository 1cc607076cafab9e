package org.wolfepack.plugin;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A line of a text file, for a {@link ProblemPlugin} whose messages name the place of a fault.
 *
 * @param number counted from 1
 * @param words what stands between its spaces and tabs; at least one
 */
public record InputLine(Path file, int number, List<String> words) {
  private static final long MOST_BYTES = 32 << 20;
  private static final int MOST_QUOTED = 40;

  /** A byte order mark counts as a space. */
  private static final Pattern WORD = Pattern.compile("[^\\h\\v\\uFEFF]+");

  private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]{1,18}");

  /**
   * The lines that are not blank, of a file in UTF-8 with any line endings.
   *
   * @throws IllegalArgumentException if it is not such text, or has more than 32 MiB
   */
  public static List<InputLine> read(Path file) throws IOException {
    if (Files.size(file) > MOST_BYTES)
      throw new IllegalArgumentException(
          "%s: it has %s bytes, and at most %s are read."
              .formatted(file, Files.size(file), MOST_BYTES));
    // Unlike readString, this lets a comment be in another encoding.
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    if (text.indexOf(0) >= 0)
      throw new IllegalArgumentException(
          file + ": it is binary, or text in UTF-16. Save it as plain text in UTF-8.");
    List<InputLine> lines = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      List<String> words = WORD.matcher(line).results().map(MatchResult::group).toList();
      if (!words.isEmpty()) lines.add(new InputLine(file, number, words));
    }
    return lines;
  }

  /**
   * The word at a position, counted from 0, as a number within limits.
   *
   * @param what its name in a message, such as "the capacity"
   * @throws IllegalArgumentException if it is missing, or is no such number
   */
  public int wholeNumber(int at, String what, int least, int most) {
    if (at >= words.size()) throw fault("the line ends before " + what + ".");
    String word = words.get(at);
    long value = WHOLE.matcher(word).matches() ? Long.parseLong(word) : Long.MAX_VALUE;
    if (value >= least && value <= most) return (int) value;
    String quoted = word.length() > MOST_QUOTED ? word.substring(0, MOST_QUOTED) + "..." : word;
    throw fault(
        "%s is \"%s\", but must be a whole number from %s to %s."
            .formatted(what, quoted, least, most));
  }

  /** An exception to throw, whose message begins with the file and the line. */
  public IllegalArgumentException fault(String cause) {
    return new IllegalArgumentException(file + ":" + number + ": " + cause);
  }
}
