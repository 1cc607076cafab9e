package org.wolfepack.io.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

  /** What a heading has in brackets, with them; empty if it has none. */
  public static String inBrackets(String heading) {
    return UNIT.matcher(heading).results().map(MatchResult::group).collect(Collectors.joining(" "));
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

  /** A pattern of headings, compiled only once. */
  public static Pattern compiled(String pattern) {
    return PATTERNS.computeIfAbsent(pattern, Pattern::compile);
  }

  /** Whether any run of these whole words fits a pattern. */
  public static boolean mention(String words, String pattern) {
    return words.matches("(.* )?(" + pattern + ")( .*)?");
  }
}
