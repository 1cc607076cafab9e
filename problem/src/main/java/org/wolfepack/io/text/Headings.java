package org.wolfepack.io.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Column headings as plain words, so that their case, accents and punctuation do not matter. */
public final class Headings {
  private static final Pattern UNIT = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*\\]");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  private Headings() {}

  /** "Demand (kg)" and "customerID" become "demand" and "customer id". */
  public static List<String> of(List<Token> header) {
    return header.stream().map(cell -> plain(cell.text())).toList();
  }

  /** One heading as words, without a unit in brackets. */
  public static String plain(String heading) {
    return withUnit(UNIT.matcher(heading).replaceAll(" "));
  }

  /** "Demand (kg)" becomes "demand kg". */
  public static String withUnit(String heading) {
    return words(HUMP.matcher(heading).replaceAll(" "));
  }

  /** Lower-case words without accents or punctuation. */
  public static String words(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}#]+", " ")
        .strip();
  }

  /** The positions in {@code words} that match the first of these patterns that any does. */
  public static List<Integer> find(List<String> patterns, List<String> words) {
    for (String pattern : patterns) {
      Pattern heading = PATTERNS.computeIfAbsent(pattern, Pattern::compile);
      List<Integer> found =
          IntStream.range(0, words.size())
              .filter(at -> heading.matcher(words.get(at)).matches())
              .boxed()
              .toList();
      if (!found.isEmpty()) return found;
    }
    return List.of();
  }

  public static String quoted(Stream<Token> cells) {
    List<String> all = cells.map(Token::quoted).toList();
    return String.join(", ", all.subList(0, Math.min(40, all.size())))
        + (all.size() > 40 ? ", ..." : "");
  }
}
