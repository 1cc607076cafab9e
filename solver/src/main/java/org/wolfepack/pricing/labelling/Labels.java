package org.wolfepack.pricing.labelling;

import java.util.Arrays;

/** A growing list of labels, each a run of {@code stride} longs in one flat array. */
public final class Labels {
  /** Reduced cost, as the bits of a double. */
  public static final int COST = 0;

  /** The remembered customers, as positions in the ng-set of the label's vertex. */
  public static final int NG = 1;

  public static final int LOAD = 2;

  /** Visits to light customers (16 bits), then the parent's vertex (16) and position (32). */
  static final int LINK = 3;

  /** What it has used of the first of its {@link SideResources}. */
  static final int SIDE = 4;

  /** The first word of the {@link org.wolfepack.pricing.CutStates}. */
  public static final int STATES = 5;

  public final int stride;
  public long[] data;
  public int size;

  final Grades grades;

  public Labels(int stride) {
    this(stride, Grades.NONE);
  }

  private Labels(int stride, Grades grades) {
    this.stride = stride;
    this.grades = grades;
    data = new long[8 * stride];
  }

  public static double real(long bits) {
    return Double.longBitsToDouble(bits);
  }

  public static long bits(double real) {
    return Double.doubleToRawLongBits(real);
  }

  public static long link(int vertex, int position) {
    return (long) vertex << 32 | position;
  }

  public static int vertex(long link) {
    return (int) (link >>> 32) & 0xffff;
  }

  static int lightVisits(long link) {
    return (int) (link >>> 48);
  }

  /** The customers from the depot up to and including the label that {@code link} names. */
  public static int[] path(Labels[] byVertex, long link) {
    int length = 0;
    for (long at = link; vertex(at) != 0; at = parent(byVertex, at)) length++;
    int[] stops = new int[length];
    for (long at = link; vertex(at) != 0; at = parent(byVertex, at)) stops[--length] = vertex(at);
    return stops;
  }

  /** The route made of a forward path and a backward path. */
  public static int[] route(
      Labels[] forward, long forwardLink, Labels[] backward, long backwardLink) {
    int[] start = path(forward, forwardLink);
    int[] end = path(backward, backwardLink);
    int[] stops = Arrays.copyOf(start, start.length + end.length);
    for (int at = 0; at < end.length; at++) stops[stops.length - 1 - at] = end[at];
    return stops;
  }

  /** An empty list per vertex, but for the depot's, which holds the empty path. */
  static Labels[] atDepot(int size, int stride, Grades grades) {
    Labels[] byVertex = new Labels[size];
    Arrays.setAll(byVertex, vertex -> new Labels(stride, grades));
    byVertex[0].size = 1;
    return byVertex;
  }

  private static long parent(Labels[] byVertex, long link) {
    Labels labels = byVertex[vertex(link)];
    return labels.data[(int) link * labels.stride + LINK];
  }

  public double cost(int position) {
    return real(data[position * stride + COST]);
  }

  /** Makes room for {@code more} labels, and returns where the next one starts. */
  int reserve(int more) {
    long needed = (long) (size + more) * stride;
    if (needed > data.length) {
      if (needed > Integer.MAX_VALUE / 4) throw new Overflow();
      data = Arrays.copyOf(data, (int) Math.max(needed, data.length * 2L));
    }
    return size * stride;
  }

  public void append(long[] source, int from, int count) {
    int at = reserve(count);
    System.arraycopy(source, from, data, at, count * stride);
    size += count;
  }
}
