package org.wolfepack.coordinator.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Method;
import org.wolfepack.search.Subproblem;

/**
 * How one method's open nodes are stored on disk, field by field. Formats are loaded as services.
 */
public interface NodeFormat {
  /** Stored in checkpoints. A change of layout takes a new name. */
  String name();

  boolean covers(Method method);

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
  default @Nullable Reader reader(String stored, Instance instance) {
    return stored.equals(name()) ? this::read : null;
  }

  /** The format for {@code method}, or null if its nodes cannot be stored. */
  static @Nullable NodeFormat of(Method method) {
    for (NodeFormat format :
        ServiceLoader.load(NodeFormat.class, NodeFormat.class.getClassLoader())) {
      if (format.covers(method)) return format;
    }
    return null;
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
