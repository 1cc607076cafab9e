package org.wolfepack.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solution shows to be legal in the input, but probably not meant. A warning names the cause
 * and the way out, and changes no result. Readers give theirs with the instance.
 */
public final class Warnings {
  private Warnings() {}

  /** One sentence or two for each; none without a solution. */
  public static List<String> about(Instance instance, @Nullable Solution best) {
    return best == null ? List.of() : SuspectLegs.warning(instance, best).stream().toList();
  }
}
