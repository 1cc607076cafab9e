package org.wolfepack.problem;

/**
 * How many non-empty routes a solution may have.
 *
 * @param source where the rule came from, for the output
 */
public record Fleet(int min, int max, String source) {
  public static Fleet free(String source) {
    return new Fleet(0, Integer.MAX_VALUE, source);
  }

  public static Fleet exactly(int routes, String source) {
    return new Fleet(routes, routes, source);
  }

  public static Fleet atMost(int routes, String source) {
    return new Fleet(0, routes, source);
  }

  public boolean allows(int routes) {
    return min <= routes && routes <= max;
  }

  /** The rule with its source. */
  public String inWords() {
    return rule() + " (" + source + ")";
  }

  /** The rule in words, such as "exactly 8". */
  public String rule() {
    if (min == max) return "exactly " + min;
    return max == Integer.MAX_VALUE ? "free" : "at most " + max;
  }
}
