package org.wolfepack.io;

/** What is done to each distance before it becomes a cost. */
public enum Rounding {
  /** To the nearest whole number, halves up, as in TSPLIB. */
  NEAREST,
  NONE;

  double apply(double distance) {
    return this == NEAREST ? Math.floor(distance + 0.5) : distance;
  }

  String inWords() {
    return this == NEAREST ? "rounded to the nearest whole number" : "not rounded";
  }
}
