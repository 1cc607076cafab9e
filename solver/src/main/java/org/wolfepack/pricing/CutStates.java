package org.wolfepack.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.pricing.VertexCuts.Charged;

/**
 * The states of many rank-1 cuts along a path. Few cuts remember any one vertex, so each vertex has
 * a short layout of its own, and an arc moves the states that survive it into that of its head.
 */
public final class CutStates {
  private final int words;
  private final VertexCuts[] byVertex;
  private final List<Charged> charged = new ArrayList<>();

  /** Each bit of each cut has an id. By vertex, the ids of its bits, and the bits of the ids. */
  private final int[][] idOfBit;

  private final int[][] bitOfId;

  /** By head, and by tail and word, the tail's bits that survive the arc; null if none ever do. */
  private final long[] @Nullable [] surviving;

  /** Each cut costs its (positive) penalty per unit of coefficient. */
  public CutStates(int size, List<Rank1Cut> cuts, double[] penalties) {
    int ids = 0;
    for (int cut : Ranking.sorted(IntStream.range(0, cuts.size()), at -> -penalties[at])) {
      charged.add(new Charged(cuts.get(cut), penalties[cut], ids));
      ids += cuts.get(cut).denominator() - 1;
    }
    List<List<Charged>> held = heldByVertex(size, charged);
    byVertex = new VertexCuts[size];
    Arrays.setAll(byVertex, vertex -> new VertexCuts(vertex, held.get(vertex)));
    words = Arrays.stream(byVertex).mapToInt(here -> here.words).max().orElse(0);
    idOfBit = new int[size][];
    bitOfId = new int[size][];
    for (int vertex = 0; vertex < size; vertex++) number(vertex, held.get(vertex), ids);
    surviving = new long[size][];
    for (Charged cut : charged) remember(cut);
  }

  private static List<List<Charged>> heldByVertex(int size, List<Charged> cuts) {
    List<List<Charged>> held = new ArrayList<>();
    while (held.size() < size) held.add(new ArrayList<>());
    for (Charged charged : cuts) {
      for (int customer : charged.cut().customers()) hold(held.get(customer), charged);
      for (int vertex : nodes(size, charged.cut().memory())) hold(held.get(vertex), charged);
      for (int edge : charged.cut().memory().edges()) {
        hold(held.get(edge >>> 16), charged);
        hold(held.get(edge & 0xffff), charged);
      }
    }
    return held;
  }

  private static void hold(List<Charged> held, Charged cut) {
    if (held.isEmpty() || held.get(held.size() - 1).firstId() != cut.firstId()) held.add(cut);
  }

  /** The vertices between any two of which the memory holds. */
  private static int[] nodes(int size, CutMemory memory) {
    return memory.full() ? IntStream.range(1, size).toArray() : memory.vertices();
  }

  private void number(int vertex, List<Charged> held, int ids) {
    idOfBit[vertex] = new int[byVertex[vertex].words * Long.SIZE];
    bitOfId[vertex] = new int[held.isEmpty() ? 0 : ids];
    for (int at = 0; at < held.size(); at++) {
      for (int offset = 0; offset < held.get(at).width(); offset++) {
        int bit = byVertex[vertex].firstBits[at] + offset;
        idOfBit[vertex][bit] = held.get(at).firstId() + offset;
        bitOfId[vertex][held.get(at).firstId() + offset] = bit;
      }
    }
  }

  private void remember(Charged cut) {
    int[] nodes = nodes(byVertex.length, cut.cut().memory());
    for (int from : nodes) rememberArcs(cut, from, nodes);
    for (int edge : cut.cut().memory().edges()) {
      rememberArcs(cut, edge >>> 16, edge & 0xffff);
      rememberArcs(cut, edge & 0xffff, edge >>> 16);
    }
  }

  private void rememberArcs(Charged cut, int from, int... heads) {
    int first = bitOfId[from][cut.firstId()];
    long field = ((1L << cut.width()) - 1) << first;
    int word = from * words + (first >>> 6);
    for (int head : heads) {
      long[] into = surviving[head];
      if (into == null) surviving[head] = into = new long[byVertex.length * words];
      into[word] |= field;
    }
  }

  /** The most words that the states take at any vertex. */
  public int words() {
    return words;
  }

  List<Charged> dearestFirst() {
    return charged;
  }

  /** Where the state of a cut starts at a vertex that holds it. */
  int firstBit(int vertex, Charged cut) {
    return bitOfId[vertex][cut.firstId()];
  }

  public VertexCuts at(int vertex) {
    return byVertex[vertex];
  }

  /**
   * Writes the states that remain of {@code source}'s after driving from one vertex to another. The
   * two places must not overlap.
   */
  public void carry(int from, int to, long[] source, int sourceAt, long[] target, int targetAt) {
    if (words == 0) return;
    target[targetAt] = 0;
    for (int word = 1; word < words; word++) target[targetAt + word] = 0;
    long[] into = surviving[to];
    if (into == null) return;
    int[] ids = idOfBit[from];
    int[] bits = bitOfId[to];
    move(source[sourceAt] & into[from * words], 0, ids, bits, target, targetAt);
    for (int word = 1; word < words; word++)
      move(
          source[sourceAt + word] & into[from * words + word],
          word << 6,
          ids,
          bits,
          target,
          targetAt);
  }

  private static void move(long kept, int first, int[] ids, int[] bits, long[] target, int at) {
    for (long left = kept; left != 0; left &= left - 1) {
      int bit = bits[ids[first | Long.numberOfTrailingZeros(left)]];
      target[at + (bit >>> 6)] |= 1L << bit;
    }
  }
}
