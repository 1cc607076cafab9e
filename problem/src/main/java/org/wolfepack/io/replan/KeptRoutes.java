package org.wolfepack.io.replan;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.io.plan.WrittenRoute;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Verifier;

/** Refuses routes that are to be kept, but could be part of no plan. */
final class KeptRoutes {
  private KeptRoutes() {}

  static void check(Instance whole, List<WrittenRoute> kept, Token file) {
    BitSet served = new BitSet();
    int[] used = new int[whole.typeCount()];
    for (WrittenRoute written : kept) {
      Route route = written.route();
      if (route.type() == WrittenRoute.NO_VEHICLE
          || ++used[route.type()] > whole.model().types().get(route.type()).count())
        throw refusal(file, written, "has a vehicle that the fleet does not");
      for (int stop : route.stops()) {
        if (served.get(stop))
          throw refusal(file, written, "repeats the stop " + Figures.id(whole.model().id(stop)));
        served.set(stop);
      }
      if (route.stops().length > 0 && !whole.fits(route))
        throw refusal(
            file,
            written,
            Verifier.faults(whole, List.of(route)).get(0).replaceFirst("^route 1 ", ""));
    }
    if (kept.size() > whole.fleet().max())
      throw file.refuse(
          "--keep names %s routes, but the fleet is %s.", kept.size(), whole.fleet().inWords());
  }

  /**
   * A .sol file gives stops by their positions, and its cost is the only sign of whether those have
   * moved. Rows that were added at the end move none, but may bring penalties that it lacks.
   */
  static void checkNumbering(Instance whole, SolutionFile plan, Token file) {
    if (!plan.byPosition()) return;
    BigDecimal stated = plan.statedCost();
    if (stated == null)
      throw file.refuse(
          "the file gives stops by their positions and states no cost, so --keep cannot tell whether they have moved. Give a plan that names its stops, or add the line Cost with what it cost.");
    BitSet served = new BitSet();
    plan.routes().forEach(route -> IntStream.of(route.stops()).forEach(served::set));
    double cost = plan.routes().stream().mapToDouble(whole::routeCost).sum();
    for (int last = 0; last <= whole.customers() && Double.isFinite(cost); last++) {
      if (last > 0 && !served.get(last) && whole.isOptional(last)) cost += whole.penalty(last);
      if (last >= served.length() - 1 && SolutionFile.agrees(stated, cost)) return;
    }
    throw file.refuse(
        "the file states cost %s, which its routes no longer have. It gives stops by their positions, so --keep could keep the wrong ones if rows were added, removed or moved. Give the plan as .csv, .xlsx or .json, which name the stops, or remove its cost if the positions still hold.",
        stated);
  }

  private static InputException refusal(Token file, WrittenRoute route, String fault) {
    return file.refuse(
        "route %s cannot be kept, as it %s. Correct it or its orders, or take it out of --keep.",
        Figures.id(route.name()), fault);
  }
}
