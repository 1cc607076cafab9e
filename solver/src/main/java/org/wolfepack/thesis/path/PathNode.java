package org.wolfepack.thesis.path;

import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.search.Subproblem;

/**
 * A node of the path search.
 *
 * @param branches from the root down
 * @param paths the parent's columns
 */
public record PathNode(double bound, List<PathBranch> branches, List<int[]> paths)
    implements Subproblem {
  /** Either the arc is forbidden, or it is the {@code only} way out of its tail. */
  public record PathBranch(int arc, boolean only) {}

  List<Subproblem> split(int arc, double childBound, List<int[]> columns) {
    return Stream.of(new PathBranch(arc, false), new PathBranch(arc, true))
        .map(branch -> Stream.concat(branches.stream(), Stream.of(branch)).toList())
        .<Subproblem>map(longer -> new PathNode(childBound, longer, columns))
        .toList();
  }

  @Override
  public int depth() {
    return branches.size();
  }

  @Override
  public long bytes() {
    return 100
        + 8L * branches.size()
        + paths.stream().mapToLong(path -> 20 + 4L * path.length).sum();
  }
}
