package org.wolfepack.settings;

import java.util.List;

/** The tunables of branch-cut-and-price. */
public final class EngineTunables {
  public static final Tunable NG_SIZE =
      Tunable.count("ng.size", 8, 1, 32, "customers in each initial ng-set, itself included");

  public static final List<Tunable> ALL = List.of(NG_SIZE);

  private EngineTunables() {}
}
