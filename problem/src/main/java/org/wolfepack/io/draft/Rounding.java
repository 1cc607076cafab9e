package org.wolfepack.io.draft;

/** What is done to each distance before it becomes a cost. */
public enum Rounding {
  /** To the nearest whole number, halves up, as in TSPLIB. */
  NEAREST,
  NONE,
  /** Distances and travel times truncated to one decimal, as in the 12th DIMACS challenge. */
  DIMACS;

  public double apply(double distance) {
    return switch (this) {
      case NEAREST -> Math.floor(distance + 0.5);
      case NONE -> distance;
      // Ten times a decimal may fall just short of a whole number.
      case DIMACS -> Math.floor(10 * distance * (1 + 1e-15)) / 10;
    };
  }

  String inWords() {
    return switch (this) {
      case NEAREST -> "rounded to the nearest whole number";
      case NONE -> "not rounded";
      case DIMACS -> "truncated to one decimal";
    };
  }
}
