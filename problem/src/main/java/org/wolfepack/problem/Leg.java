package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.List;

/** The drive from one vertex to the next. */
record Leg(int from, int to) {
  /** A route's legs in driving order, with the two at the depot. */
  static List<Leg> of(int[] stops) {
    List<Leg> legs = new ArrayList<>();
    int last = 0;
    for (int stop : stops) {
      legs.add(new Leg(last, stop));
      last = stop;
    }
    legs.add(new Leg(last, 0));
    return legs;
  }

  double cost(Instance instance) {
    return instance.cost(from, to);
  }
}
