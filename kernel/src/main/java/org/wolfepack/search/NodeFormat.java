package org.wolfepack.search;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wolfepack.model.Selection;

/** How the search of one method on one problem is stored on disk, field by field. */
public interface NodeFormat {
  /** Stored in checkpoints. A change of layout takes a new name. */
  String name();

  /** Writes what tells this problem from any other. */
  void writeProblem(DataOutput out) throws IOException;

  /** Reads that back, and says how it differs from this problem, as in "is of another fleet". */
  Optional<String> difference(DataInputStream in) throws IOException;

  /**
   * For a checkpoint of an earlier version, whose search may have been less exact: the least cost
   * of a solution that it may have discarded. Empty if the search has to start again.
   */
  default OptionalDouble leastDiscarded(int version, @Nullable Selection best) {
    return OptionalDouble.of(Double.POSITIVE_INFINITY);
  }

  /** Whether a node of an earlier version still means what it did. If not, the search restarts. */
  default boolean stillHolds(Subproblem earlier) {
    return true;
  }

  void write(Subproblem node, DataOutput out) throws IOException;

  Subproblem read(DataInputStream in) throws IOException;

  /** Reads one node. */
  @FunctionalInterface
  interface Reader {
    Subproblem read(DataInputStream in) throws IOException;

    default Subproblem decode(byte[] bytes) throws IOException {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
      Subproblem node = read(in);
      if (in.available() > 0) throw new IOException("a stored node has bytes left over");
      return node;
    }
  }

  /**
   * What reads the nodes of a format of this name, which may be an earlier one; null if nothing
   * does.
   */
  default @Nullable Reader reader(String stored) {
    return stored.equals(name()) ? this::read : null;
  }

  default byte[] encode(Subproblem node) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(node, new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  default Subproblem decode(byte[] bytes) throws IOException {
    Reader reader = this::read;
    return reader.decode(bytes);
  }
}
