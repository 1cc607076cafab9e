package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks routes against the raw instance. Every incumbent passes through here. */
public final class Verifier {
  private Verifier() {}

  /** Every reason why {@code routes} is not a solution; empty if it is one. */
  public static List<String> faults(Instance instance, List<int[]> routes) {
    List<String> faults = new ArrayList<>();
    int[] visits = new int[instance.size()];
    for (int r = 0; r < routes.size(); r++) {
      int[] stops = routes.get(r);
      if (stops.length == 0 || Arrays.stream(stops).anyMatch(s -> s < 1 || s >= instance.size())) {
        faults.add("route " + (r + 1) + " is empty or names an unknown customer");
        continue;
      }
      for (int stop : stops) visits[stop]++;
      if (!instance.fits(stops)) faults.add("route " + (r + 1) + " is too heavy or too long");
    }
    for (int customer = 1; customer < instance.size(); customer++) {
      if (visits[customer] != 1) {
        faults.add("customer " + customer + " is visited " + visits[customer] + " times");
      }
    }
    if (!instance.fleet().allows(routes.size())) {
      faults.add(routes.size() + " routes, but the fleet is " + instance.fleet().rule());
    }
    return faults;
  }
}
