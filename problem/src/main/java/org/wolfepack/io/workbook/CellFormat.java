package org.wolfepack.io.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's format says about its number. A date or a time is stored as a number of days.
 *
 * @param unit what the format prints after a number, as in {@code 0.0 "h"}; empty if no unit
 */
record CellFormat(Meaning meaning, String unit) {
  enum Meaning {
    NUMBER,
    DATE,
    TIME,
    ELAPSED
  }

  static final CellFormat PLAIN = new CellFormat(Meaning.NUMBER, "");

  private static final LocalDate DAY_0 = LocalDate.of(1899, 12, 30);
  private static final LocalDate DAY_0_IN_1904 = LocalDate.of(1904, 1, 1);
  private static final long MILLIS_PER_DAY = Duration.ofDays(1).toMillis();

  /** A smaller number of days is a time past midnight, and not a date early in the year 1900. */
  private static final int FIRST_DATE = 40;

  private static final int LAST_DATE = 1_000_000;

  /** Quoted text, colours, locales and escapes, whose letters are not a format's own. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|general|standard");

  private static final Pattern UNIT =
      Pattern.compile(
          "(?:[0#?]|general) *(h|hrs?|hours?|min|mins|minutes?|s|secs?|seconds?)\\.? *$");

  /** {@code code} is null for a format that is built in, which has only its number. */
  static CellFormat of(long id, @Nullable String code) {
    if (code == null) return new CellFormat(builtIn(id), "");
    String lower = code.toLowerCase(Locale.ROOT);
    // Later sections are for negative numbers and for text.
    String letters = LITERAL.matcher(lower).replaceAll("").split(";", -1)[0];
    Meaning meaning = meaning(letters.replaceAll("(s]?)[.,]0+", "$1"));
    Matcher unit = UNIT.matcher(lower.split(";", -1)[0].replaceAll("[\"\\\\]|_.", ""));
    return new CellFormat(meaning, meaning == Meaning.NUMBER && unit.find() ? unit.group(1) : "");
  }

  private static Meaning meaning(String letters) {
    if (letters.matches(".*[0#?].*")) return Meaning.NUMBER;
    if (letters.contains("[")) return Meaning.ELAPSED;
    if (letters.matches(".*[hs].*")) return Meaning.TIME;
    return letters.matches(".*[dmy].*") ? Meaning.DATE : Meaning.NUMBER;
  }

  /** From 27 on they are East Asian and Thai. Some are dates in Japan and times in China. */
  private static Meaning builtIn(long id) {
    return switch ((int) id) {
      case 46, 79 -> Meaning.ELAPSED;
      case 18, 19, 20, 21, 22, 32, 33, 34, 35, 45, 47, 55, 56, 75, 76, 77, 78, 80 -> Meaning.TIME;
      case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 81 ->
          Meaning.DATE;
      default -> Meaning.NUMBER;
    };
  }

  /** The number as a person would type it in a CSV file. */
  String text(BigDecimal number, boolean from1904) {
    double days = number.doubleValue();
    if (meaning == Meaning.NUMBER || days < 0 || days > LAST_DATE)
      return unit.isEmpty() ? plain(number) : plain(number) + " " + unit;
    return moment(Math.round(days * MILLIS_PER_DAY), from1904 ? DAY_0_IN_1904 : DAY_0);
  }

  private String moment(long millis, LocalDate dayZero) {
    long days = millis / MILLIS_PER_DAY;
    long time = millis % MILLIS_PER_DAY;
    if (meaning == Meaning.DATE && time == 0) return dayZero.plusDays(days).toString();
    if (meaning == Meaning.ELAPSED || days < FIRST_DATE) return clock(millis);
    // A time of day that was typed with its date keeps that, whatever the format shows.
    return dayZero.plusDays(days) + " " + clock(time);
  }

  /** A cell that is stored as ISO 8601 text: a date, a time, both, or a duration. */
  String isoText(String stored) {
    if (stored.startsWith("P")) return clock(Duration.parse(stored).toMillis());
    // A sheet has no time zones: its programs show the digits, whatever follows them.
    String local = stored.replaceAll("^T|Z$", "");
    if (!local.contains(":")) return local;
    LocalDateTime moment = LocalDateTime.parse(local.contains("T") ? local : DAY_0 + "T" + local);
    long millis = Duration.between(DAY_0.atStartOfDay(), moment).toMillis();
    // A time with no date is put on day 0, which for some programs is the last day of 1899.
    if (moment.getYear() < 1900 || moment.toLocalDate().equals(DAY_0_IN_1904))
      return clock(Math.floorMod(millis, MILLIS_PER_DAY));
    if (millis < FIRST_DATE * MILLIS_PER_DAY) return clock(millis - MILLIS_PER_DAY);
    return moment(millis, DAY_0);
  }

  private static String plain(BigDecimal number) {
    // Excel writes 0.1 as 0.10000000000000001.
    boolean noisy =
        number.precision() > 15 && number.scale() > 0 && Double.isFinite(number.doubleValue());
    BigDecimal plain =
        (noisy ? BigDecimal.valueOf(number.doubleValue()) : number).stripTrailingZeros();
    if (Math.abs(plain.scale()) > 100) return plain.toString();
    // With three decimals, the point could be taken for a mark of thousands.
    return plain.toPlainString() + (plain.scale() == 3 ? "0" : "");
  }

  private static String clock(long millis) {
    long hours = millis / 3_600_000;
    String full =
        String.format(
            Locale.ROOT, "%02d:%02d:%06.3f", hours, millis / 60_000 % 60, millis % 60_000 / 1e3);
    return full.replaceFirst("(:00)?\\.000$", "");
  }
}
