package org.wolfepack.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Tunable;

/** A family of methods that ships with Wolfepack. Each is found as a service. */
public interface BuiltIn {
  /**
   * Its packed problems, methods, nodes, rows and jobs. Everything that they hold, and each job's
   * result, is found from their declarations.
   */
  List<Class<?>> wireTypes();

  default List<Tunable> tunables() {
    return List.of();
  }

  /** A made-up solve, on which a worker that waits can warm up its JIT compiler. */
  default Optional<Exercise> exercise(int seed) {
    return Optional.empty();
  }

  /** What to solve, and how. */
  record Exercise(SearchProblem problem, Method method, Settings settings) {}

  static List<BuiltIn> all() {
    List<BuiltIn> all = new ArrayList<>();
    ServiceLoader.load(BuiltIn.class, BuiltIn.class.getClassLoader()).forEach(all::add);
    return all;
  }
}
