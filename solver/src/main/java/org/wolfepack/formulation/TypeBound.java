package org.wolfepack.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.wolfepack.master.Constraint;
import org.wolfepack.numeric.Bits;
import org.wolfepack.problem.Instance;

/**
 * A limit on the routes of some vehicle types: on their number if {@code vertex} is 0, and
 * otherwise on their visits to that customer. It is a branching decision, or the size of the fleet.
 */
public record TypeBound(BitSet types, int vertex, double lower, double upper) implements TypeRow {
  /** The rows that keep each type within its count. One type needs only the master's fleet row. */
  public static List<Constraint> ofFleet(Instance instance) {

    List<Constraint> rows = new ArrayList<>();
    for (int type = 0; instance.typeCount() > 1 && type < instance.typeCount(); type++) {
      int count = instance.model().types().get(type).count();
      if (count < instance.maxRoutes())
        rows.add(new TypeBound(Bits.setOf(type), 0, Double.NEGATIVE_INFINITY, count));
    }
    return List.copyOf(rows);
  }

  @Override
  public boolean isBranch() {
    return true;
  }
}
