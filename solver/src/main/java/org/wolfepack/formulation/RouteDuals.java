package org.wolfepack.formulation;

import java.util.List;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;

/** The master's duals as pricing takes them. */
public final class RouteDuals {
  private RouteDuals() {}

  /** The same prices on {@link RoutingRow#strengthened} rows, which lower no reduced cost. */
  public static Duals strengthened(Duals duals) {
    List<Constraint> rows =
        duals.constraints().stream().map(row -> RoutingRow.strengthened(row)).toList();
    return new Duals(duals.costWeight(), duals.base(), rows, duals.prices(), duals.objective());
  }

  /** What one vehicle type is offered: rows on types become prices of the vertices. */
  public static Duals ofType(Duals duals, int type) {
    List<Constraint> rows = duals.constraints();
    if (rows.stream().noneMatch(TypeRow.class::isInstance)) return duals;
    double[] own = duals.base().clone();
    double[] others = duals.prices().clone();
    for (int row = 0; row < others.length; row++) {
      if (!(rows.get(row) instanceof TypeRow bound)) continue;
      if (bound.types().get(type)) own[bound.vertex()] += others[row];
      others[row] = 0;
    }
    return new Duals(duals.costWeight(), own, rows, others, duals.objective()).sparse();
  }
}
