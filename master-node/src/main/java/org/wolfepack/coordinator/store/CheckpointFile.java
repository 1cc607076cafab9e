package org.wolfepack.coordinator.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.model.Selection;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.Fields;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.Subproblem;

/**
 * One problem's checkpoint. The layout of version 3, big-endian:
 *
 * <pre>
 * "Wolfepack checkpoint\n", int version, UTF node format
 * the problem as the node format names it, double upper bound
 * long nodes solved, double root bound, double least discarded cost (not in version 1)
 * boolean solution, and if so int columns, each: int type (not before version 3), int items, int...
 * long open nodes, each: double bound, and then either
 *     int length, bytes in the node format
 *     int -1, long number of a node file, long offset, int length, int CRC-32C (not in version 1)
 * int CRC-32C of all the above
 * </pre>
 */
public final class CheckpointFile {
  private static final Logger LOG = LoggerFactory.getLogger(CheckpointFile.class);
  private static final byte[] MAGIC = "Wolfepack checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 3;

  /**
   * A tree of up to so many bytes is kept in the file itself, and a larger one in {@link
   * NodeFiles}.
   */
  private static final long SMALL_TREE_BYTES = 4 << 20;

  private static final int ELSEWHERE = -1;

  private final NodeFiles nodeFiles;
  private final Path path;
  private final SearchProblem problem;
  private final double upperBound;
  private final NodeFormat format;

  public CheckpointFile(Path path, SearchProblem problem, double upperBound, NodeFormat format) {
    this.path = path;
    this.problem = problem;
    this.upperBound = upperBound;
    this.format = format;

    nodeFiles = new NodeFiles(path.toAbsolutePath().resolveSibling("."));
  }

  /** Replaces the file in one step, once the new one is safely on disk. */
  public void write(SearchState state, OpenNodes.Frozen nodes) throws IOException {
    try {
      Map<Long, NodeFiles.Place> places =
          nodes.bytes() <= SMALL_TREE_BYTES ? Map.of() : nodeFiles.store(nodes.entries, format);
      replace(state, nodes, places);
      nodeFiles.keepOnly(places);
    } finally {
      nodeFiles.discardUnnamed();
    }
  }

  private void replace(SearchState state, OpenNodes.Frozen nodes, Map<Long, NodeFiles.Place> places)
      throws IOException {
    Path draft = path.resolveSibling(path.getFileName() + ".tmp");
    try (FileChannel file =
        FileChannel.open(
            draft,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING)) {
      CRC32C checksum = new CRC32C();
      DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(
                  new CheckedOutputStream(Channels.newOutputStream(file), checksum), 1 << 16));
      writeProblem(out);
      writeState(state, out);
      out.writeLong(nodes.entries.size());
      for (Entry entry : nodes.entries) {
        out.writeDouble(entry.bound());
        NodeFiles.Place place = places.get(entry.id());
        if (place == null) Fields.writeBytes(entry.encoded(format), out);
        else writePlace(place, out);
      }
      out.flush();
      out.writeInt((int) checksum.getValue());
      out.flush();
      file.force(true);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
    Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void writePlace(NodeFiles.Place place, DataOutput out) throws IOException {
    out.writeInt(ELSEWHERE);
    out.writeLong(place.file());
    out.writeLong(place.offset());
    out.writeInt(place.length());
    out.writeInt(place.checksum());
  }

  private byte[] readNode(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length != ELSEWHERE) return in.readNBytes(length);
    return nodeFiles.read(
        new NodeFiles.Place(in.readLong(), in.readLong(), in.readInt(), in.readInt()));
  }

  /**
   * Reads the file, handing over each open node with its bound; null if there is no file. If the
   * search has to restart, those nodes are void.
   *
   * @throws SetupException if it is damaged or belongs to another problem
   */
  public @Nullable SearchState read(ObjDoubleConsumer<Subproblem> openNodes) {
    if (Files.notExists(path)) return null;
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16))) {
      if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC))
        throw refusal("is damaged or is not a checkpoint");
      int version = in.readInt();
      if (!checksumHolds()) throw refusal("is damaged: its checksum does not match");
      if (version < 1 || version > VERSION)
        throw refusal(
            "has version " + version + ", but this Wolfepack reads versions up to " + VERSION);
      String name = in.readUTF();
      NodeFormat.Reader reader = format.reader(name);
      if (reader == null) throw refusal("holds nodes of " + name + ", not of " + format.name());
      checkProblem(in);
      SearchState state = readState(in, version);
      for (long left = in.readLong(); left > 0 && !state.restarted(); left--) {
        double bound = in.readDouble();
        Subproblem node = reader.decode(readNode(in));
        if (version == VERSION || format.stillHolds(node)) openNodes.accept(node, bound);
        else state = restart(state.nodes(), state.best());
      }
      return state;
    } catch (NoSuchFileException e) {
      throw refusal("is not whole: " + e.getFile() + " is missing");
    } catch (EOFException e) {
      throw refusal("is damaged: it ends too early");
    } catch (IOException | IllegalArgumentException e) {
      throw refusal("cannot be read (" + AtomicFiles.describe(e) + ")");
    }
  }

  private void writeProblem(DataOutput out) throws IOException {
    out.write(MAGIC);
    out.writeInt(VERSION);
    out.writeUTF(format.name());
    format.writeProblem(out);
    out.writeDouble(upperBound);
  }

  private void checkProblem(DataInputStream in) throws IOException {

    String difference = format.difference(in).orElse(null);
    if (difference != null) throw refusal(difference);
    double bound = in.readDouble();
    if (bound != upperBound)
      throw refusal(
          "is of another upper bound: " + describe(bound) + ", not " + describe(upperBound));
  }

  private static void writeState(SearchState state, DataOutput out) throws IOException {
    out.writeLong(state.nodes());
    out.writeDouble(state.rootBound());
    out.writeDouble(state.leastDiscarded());
    Selection best = state.best();
    out.writeBoolean(best != null);
    if (best != null) Fields.writeColumns(best.columns(), out);
  }

  private SearchState readState(DataInputStream in, int version) throws IOException {
    long nodes = in.readLong();
    double rootBound = in.readDouble();
    double discarded = version == 1 ? Double.POSITIVE_INFINITY : in.readDouble();
    Selection best = in.readBoolean() ? readSolution(in, version) : null;
    if (version == VERSION) return new SearchState(nodes, rootBound, discarded, best, false);
    OptionalDouble earlier = format.leastDiscarded(version, best);
    return earlier.isEmpty()
        ? restart(nodes, best)
        : new SearchState(
            nodes, rootBound, Math.min(discarded, earlier.getAsDouble()), best, false);
  }

  private SearchState restart(long nodes, @Nullable Selection best) {
    LOG.warn(
        "{}: its search was less exact than today's, so it starts again with its best solution",
        path);
    return new SearchState(nodes, problem.costs().least(), Double.POSITIVE_INFINITY, best, true);
  }

  private Selection readSolution(DataInputStream in, int version) throws IOException {
    Selection best =
        problem.admit(version < VERSION ? Fields.readEarlierColumns(in) : Fields.readColumns(in));
    if (best == null) throw refusal("is damaged: its solution is not valid");
    return best;
  }

  /** A pass of its own, so that nothing is built from damaged lengths. */
  private boolean checksumHolds() throws IOException {
    CRC32C checksum = new CRC32C();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16))) {
      new CheckedInputStream(in, checksum).skipNBytes(Files.size(path) - Integer.BYTES);
      return in.readInt() == (int) checksum.getValue();
    }
  }

  private SetupException refusal(String cause) {
    return new SetupException(
        path
            + ": the checkpoint "
            + cause
            + ". It is left as it is; give another --checkpoint folder to start afresh.");
  }

  private static String describe(double upperBound) {
    return Double.isInfinite(upperBound) ? "none" : Double.toString(upperBound);
  }
}
