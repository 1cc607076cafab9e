package org.wolfepack.io.replan;

import java.util.BitSet;
import java.util.List;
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

  private static InputException refusal(Token file, WrittenRoute route, String fault) {
    return file.refuse(
        "route %s cannot be kept, as it %s. Correct it or its orders, or take it out of --keep.",
        Figures.id(route.name()), fault);
  }
}
