package org.wolfepack.io;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.plan.WrittenRoute;
import org.wolfepack.io.vroom.VroomProblem;
import org.wolfepack.problem.Instance;

/**
 * An instance and how its file was understood.
 *
 * @param notes lines for the user, such as "Fleet: exactly 8 (COMMENT, line 2)"; they always cover
 *     the fleet, the distances and the depot
 * @param warnings sentences on what is legal but probably not meant, each with the way out
 * @param vroom null unless the file is in that format
 */
public record LoadedInstance(
    Instance instance,
    List<String> notes,
    List<String> warnings,
    InputDetails details,
    @Nullable VroomProblem vroom) {
  public @Nullable Positions positions() {
    return details.positions();
  }

  public ColumnReport columns() {
    return details.columns();
  }

  /** Those that the file itself has, as a plan to start from. */
  public List<WrittenRoute> routes() {
    return vroom == null ? List.of() : vroom.steps(instance.model());
  }
}
