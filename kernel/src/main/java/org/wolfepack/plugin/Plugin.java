package org.wolfepack.plugin;

import java.util.Map;

/**
 * What a jar adds to Wolfepack. Name the class, which needs a public constructor with no arguments,
 * in the jar's {@code META-INF/services/org.wolfepack.plugin.Plugin}. To define a problem,
 * implement {@link ProblemPlugin}.
 */
public interface Plugin {
  /** For messages: letters, digits, hyphens and full stops. */
  String name();

  /** The orders that {@code --node-order} may name. */
  default Map<String, NodeOrder> nodeOrders() {
    return Map.of();
  }

  /** Asked once for each solve, in the coordinator's process. */
  default SearchListener listener() {
    return new SearchListener() {};
  }
}
