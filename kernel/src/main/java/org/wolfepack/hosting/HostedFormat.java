package org.wolfepack.hosting;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.MasterState;
import org.wolfepack.plugin.Decision;
import org.wolfepack.plugin.ExtraRow;
import org.wolfepack.search.Fields;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.Subproblem;

/**
 * The stored form of a plug-in's node. The plug-in's own records are in Java's serial form, which
 * is read only for its own classes and the JDK's collections.
 */
record HostedFormat(HostedProblem problem) implements NodeFormat {
  private static final int TYPE_LIMIT = 1;
  private static final int CUT = 2;
  private static final int BRANCH = 3;

  @Override
  public String name() {
    return "plug-in 1 " + problem.plugin();
  }

  @Override
  public void writeProblem(DataOutput out) throws IOException {
    Fields.writeBytes(ModelDigest.of(problem.model), out);
  }

  @Override
  public Optional<String> difference(DataInputStream in) throws IOException {
    return Arrays.equals(Fields.readBytes(in), ModelDigest.of(problem.model))
        ? Optional.empty()
        : Optional.of("is of another instance");
  }

  @Override
  public void write(Subproblem stored, DataOutput out) throws IOException {
    HostedNode node = (HostedNode) stored;
    List<Decision> records = new ArrayList<>(node.decisions());
    out.writeDouble(node.bound());
    out.writeInt(node.depth());
    for (Constraint row : node.master().constraints()) {
      if (row instanceof HostedRow.GivenRow given) records.add(given.row());
    }
    Fields.writeBytes(serialized(records.toArray(Decision[]::new)), out);
    out.writeInt(node.master().constraints().size());
    for (Constraint row : node.master().constraints()) {
      out.write(row instanceof HostedRow.TypeLimit ? TYPE_LIMIT : row.isBranch() ? BRANCH : CUT);
      if (row instanceof HostedRow.TypeLimit limit) out.writeInt(limit.type());
    }
    node.master().write(out);
  }

  @Override
  public Subproblem read(DataInputStream in) throws IOException {
    double bound = in.readDouble();
    int depth = in.readInt();
    List<Decision> records = List.of(decisions(Fields.readBytes(in)));
    Iterator<Decision> given = records.listIterator(depth);
    List<Constraint> rows = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      int kind = in.readUnsignedByte();
      int type = kind == TYPE_LIMIT ? in.readInt() : 0;
      rows.add(
          kind == TYPE_LIMIT
              ? new HostedRow.TypeLimit(type, problem.mostColumns.get(type))
              : HostedRow.GivenRow.of(problem, (ExtraRow) given.next(), kind == BRANCH));
    }
    return new HostedNode(
        bound, MasterState.read(List.copyOf(rows), in), List.copyOf(records.subList(0, depth)));
  }

  static byte[] serialized(@Nullable Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private Decision[] decisions(byte[] bytes) throws IOException {
    ClassLoader loader = problem.model.getClass().getClassLoader();
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, loader);
          }
        }) {
      String own = problem.home().isEmpty() ? "*" : problem.home() + ".**";
      in.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter(
              "java.lang.*;java.util.*;" + Decision.class.getPackageName() + ".*;" + own + ";!*"));
      return (Decision[]) in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException("plug-in " + problem.plugin() + " no longer has " + e.getMessage(), e);
    }
  }
}
