package org.wolfepack.formulation;

import java.util.BitSet;
import org.wolfepack.problem.Instance;

/** A row on the routes of some vehicle types. */
public interface TypeRow extends RoutingRow {
  BitSet types();

  /** It counts their visits to this customer, or with 0, the routes themselves. */
  int vertex();

  @Override
  default Coefficients compile(Instance instance) {
    BitSet types = types();
    int vertex = vertex();
    return route -> {
      if (!types.get(route.type())) return 0;
      if (vertex == 0) return 1;
      int visits = 0;
      for (int stop : route.items()) visits += stop == vertex ? 1 : 0;
      return visits;
    };
  }

  @Override
  default void state(Instance instance, ProofText text) {
    text.word("arrivals").set(types().stream().toArray()).number(vertex());
  }
}
