package org.wolfepack.cli.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values, refusing those out of range in plain words. */
public final class Converters {
  private Converters() {}

  /** A time such as 90, 90s, 10m or 2h. */
  public static final class Time implements ITypeConverter<Duration> {
    private static final Pattern FORM = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(ms|s|m|h|d|)");

    // Fifty years: beyond any solve, and small enough to add to a clock in nanoseconds.
    private static final double MAX_SECONDS = 1.6e9;

    @Override
    public Duration convert(String text) {
      Matcher matcher = FORM.matcher(text);
      if (!matcher.matches()) throw refusal(text, "a time such as 90, 90s, 10m or 2h");
      double unit =
          switch (matcher.group(2)) {
            case "ms" -> 1e-3;
            case "m" -> 60;
            case "h" -> 3600;
            case "d" -> 86_400;
            default -> 1;
          };
      double seconds = Math.min(MAX_SECONDS, Double.parseDouble(matcher.group(1)) * unit);
      return Duration.ofNanos(Math.round(seconds * 1e9));
    }
  }

  /** A whole number from 0. */
  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) whole(text, 0, Integer.MAX_VALUE);
    }
  }

  /** A whole number from 1. */
  public static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) whole(text, 1, Integer.MAX_VALUE);
    }
  }

  /** A TCP port, or 0. */
  public static final class Port implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) whole(text, 0, 65_535);
    }
  }

  /** A finite number, such as 12 or -0.5. */
  public static final class Real implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      try {
        double value = new BigDecimal(text).doubleValue();
        if (Double.isFinite(value)) return value;
      } catch (NumberFormatException notNumeric) {
        throw refusal(text, "a number");
      }
      throw refusal(text, "a number of ordinary size");
    }
  }

  /** A finite number from 0. */
  public static final class NonNegative implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double value = new Real().convert(text);
      if (value < 0) throw refusal(text, "a number from 0");
      return value;
    }
  }

  static long whole(String text, long min, long max) {
    if (text.matches("\\d{1,18}")) {
      long value = Long.parseLong(text);
      if (value >= min && value <= max) return value;
    }
    throw refusal(text, "a whole number from " + min + " to " + max);
  }

  static TypeConversionException refusal(String text, String wanted) {
    return new TypeConversionException("'" + text + "' is not " + wanted);
  }
}
