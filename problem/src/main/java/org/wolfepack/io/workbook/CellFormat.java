package org.wolfepack.io.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.Token;

/**
 * What a cell's format says about its number. A date or a time is stored as a number of days.
 *
 * @param unit what the format prints after a number, as in {@code 0.0 "h"}; empty if no unit
 * @param thousands how often it divides by 1,000 before that unit, as {@code 0.0, "t"} does once
 */
record CellFormat(Meaning meaning, String unit, int thousands) {
  enum Meaning {
    NUMBER,
    DATE,
    TIME,
    ELAPSED
  }

  static final CellFormat PLAIN = new CellFormat(Meaning.NUMBER, "", 0);

  private static final LocalDate DAY_0 = LocalDate.of(1899, 12, 30);
  private static final LocalDate DAY_0_IN_1904 = LocalDate.of(1904, 1, 1);
  private static final long MILLIS_PER_DAY = Duration.ofDays(1).toMillis();

  /** A smaller number of days is a time past midnight, and not a date early in the year 1900. */
  private static final int FIRST_DATE = 40;

  private static final int LAST_DATE = 1_000_000;

  /** Quoted text, colours, locales and escapes, whose letters are not a format's own. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|general|standard");

  private static final String TIMES = "h|hrs?|hours?|min|mins|minutes?|s|secs?|seconds?";
  private static final String LENGTHS = "m|met(?:er|re)s?|kms?|kilomet(?:er|re)s?|mi|miles?";
  private static final String UNITS = String.join("|", TIMES, LENGTHS, Token.LOAD_UNITS);

  /** A rate, such as {@code 0.00 "€/km"}, keeps its unit of distance and drops its currency. */
  private static final Pattern UNIT_AFTER =
      Pattern.compile(
          "(?:[0#?]|general)(?<commas>,*)\\h*(?<per>(?:\\p{Sc}|[a-z]{3})?\\h*(?:/|per)\\h*(?="
              + LENGTHS
              + "))?(?<unit>"
              + UNITS
              + ")\\.?\\h*$");

  private static final Pattern UNIT_BEFORE =
      Pattern.compile("\\h*(" + UNITS + ")\\.?\\h*(?:[0#?.,]*[0#?]|general)\\h*");

  /** {@code code} is null for a format that is built in, which has only its number. */
  static CellFormat of(long id, @Nullable String code) {
    if (code == null) return new CellFormat(builtIn(id), "", 0);
    String lower = code.toLowerCase(Locale.ROOT);
    // Later sections are for negative numbers and for text.
    String letters = LITERAL.matcher(lower).replaceAll("").split(";", -1)[0];
    Meaning meaning = meaning(letters.replaceAll("(s]?)[.,]0+", "$1"));
    if (meaning != Meaning.NUMBER) return new CellFormat(meaning, "", 0);
    // Spreadsheets put a unit in quotes, escape its letters, or write it as a currency: [$kg-407].
    return ofNumber(
        lower.split(";", -1)[0].replaceAll("\\[\\$([^]-]*)[^]]*]|[\"\\\\]|[_*].", "$1"));
  }

  private static CellFormat ofNumber(String shown) {
    Matcher before = UNIT_BEFORE.matcher(shown);
    if (before.matches()) return new CellFormat(Meaning.NUMBER, before.group(1), 0);
    Matcher after = UNIT_AFTER.matcher(shown);
    if (!after.find()) return PLAIN;
    int thousands = after.group("commas").length();
    String unit = after.group("unit");
    // In 0.0,,"m" the letter stands for millions.
    if (thousands > 0 && unit.equals("m")) return PLAIN;
    if (after.group("per") != null)
      unit = "/" + (unit.startsWith("k") ? "km" : unit.startsWith("mi") ? "mi" : "m");
    return new CellFormat(Meaning.NUMBER, unit, thousands);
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
      return unit.isEmpty()
          ? plain(number)
          : plain(number.scaleByPowerOfTen(-3 * thousands)) + " " + unit;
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
