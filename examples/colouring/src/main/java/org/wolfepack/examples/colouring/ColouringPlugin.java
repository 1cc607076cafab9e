package org.wolfepack.examples.colouring;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.wolfepack.plugin.InputLine;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.ProblemPlugin;

/** Reads DIMACS graphs: {@code p edge VERTICES EDGES}, and then {@code e U V} for each edge. */
public final class ColouringPlugin implements ProblemPlugin {
  private static final int MOST_VERTICES = 2000;
  private static final String HEADER = "\"p edge VERTICES EDGES\"";

  /** Published files use all of these. */
  private static final Set<String> FORMATS = Set.of("edge", "edges", "col");

  @Override
  public String name() {
    return "colouring";
  }

  @Override
  public Model read(Path file) throws IOException {
    List<InputLine> lines =
        InputLine.read(file).stream().filter(line -> !word(line, 0).startsWith("c")).toList();
    if (lines.isEmpty())
      throw new IllegalArgumentException(file + ": it has no graph. Begin with " + HEADER + ".");
    InputLine header = lines.get(0);
    if (!is(header, "p", 4) || !FORMATS.contains(word(header, 1)))
      throw header.fault("expected " + HEADER + ". Begin a comment with \"c\".");
    int vertices = header.wholeNumber(2, "the number of vertices", 1, MOST_VERTICES);
    List<BitSet> neighbours = Stream.generate(BitSet::new).limit(vertices).toList();
    lines.stream().skip(1).forEach(line -> addEdge(line, neighbours));
    checkCount(header, lines.size() - 1, neighbours);
    return new Colouring(neighbours);
  }

  private static void addEdge(InputLine line, List<BitSet> neighbours) {
    if (!is(line, "e", 3))
      throw line.fault("expected an edge, as in \"e 1 2\". Begin a comment with \"c\".");
    int one = line.wholeNumber(1, "a vertex", 1, neighbours.size());
    int other = line.wholeNumber(2, "a vertex", 1, neighbours.size());
    if (one == other)
      throw line.fault(
          "vertex " + one + " is joined to itself, so no colour suits it. Remove the loop.");
    neighbours.get(one - 1).set(other - 1);
    neighbours.get(other - 1).set(one - 1);
  }

  /**
   * Files count an edge that they repeat either once or each time. Twice the edges is not accepted
   * unless they are listed, since that is how a file looks that has lost its second half.
   */
  private static void checkCount(InputLine header, int listed, List<BitSet> neighbours) {
    int announced = header.wholeNumber(3, "the number of edges", 0, Integer.MAX_VALUE);
    int distinct = neighbours.stream().mapToInt(BitSet::cardinality).sum() / 2;
    if (announced != listed && announced != distinct)
      throw header.fault(
          "it announces %s edges, but %s follow. Complete the file or mend the count."
              .formatted(announced, listed));
  }

  private static boolean is(InputLine line, String kind, int words) {
    return line.words().size() == words && word(line, 0).equals(kind);
  }

  private static String word(InputLine line, int at) {
    return line.words().get(at).toLowerCase(Locale.ROOT);
  }
}
