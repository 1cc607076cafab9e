package org.wolfepack.settings;

/** A numeric setting. Keys are public and stored in users' files, so they are never renamed. */
public record Tunable(
    String key, double defaultValue, double min, double max, boolean whole, String meaning) {
  public static Tunable count(String key, long defaultValue, long min, long max, String meaning) {
    return new Tunable(key, (double) defaultValue, (double) min, (double) max, true, meaning);
  }

  public static Tunable real(
      String key, double defaultValue, double min, double max, String meaning) {
    return new Tunable(key, defaultValue, min, max, false, meaning);
  }

  /** A switch that is on by default. */
  public static Tunable on(String key, String meaning) {
    return count(key, 1, 0, 1, meaning);
  }

  public boolean accepts(double value) {
    return value >= min && value <= max && (!whole || value == Math.rint(value));
  }
}
