package org.wolfepack.io.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.Headings;

/** A unit in which a number measures distance. */
public enum DistanceUnit {
  METRES("m|met(er|re)s?|metros", "1"),
  KILOMETRES("kms?|kilomet(er|re)s?|kilometros?", "1000"),
  MILES("mi|miles?", "1609.344");

  private final String spellings;
  private final BigDecimal metres;

  DistanceUnit(String spellings, String metres) {

    this.spellings = spellings;
    this.metres = new BigDecimal(metres);
  }

  /** The unit that a heading names, as in "cost per km" or "Total_Miles"; null if none. */
  public static @Nullable DistanceUnit namedIn(String heading) {
    String words = Headings.withUnit(heading);
    return Stream.of(values())
        .filter(unit -> Headings.mention(words, unit.spellings))
        .findFirst()
        .orElse(null);
  }

  public String inWords() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** In decimal arithmetic, so that a short decimal stays one wherever it can. */
  public double to(DistanceUnit other, double length) {
    if (other == this) return length;
    return BigDecimal.valueOf(length)
        .multiply(metres)
        .divide(other.metres, MathContext.DECIMAL128)
        .doubleValue();
  }
}
