package org.wolfepack.formulation;

/** Sets of vertices as bare arrays of bits. */
public final class VertexBits {
  private VertexBits() {}

  public static int words(int size) {
    return (size + 63) >>> 6;
  }

  public static long[] of(int[] vertices, int size) {
    long[] set = new long[words(size)];
    for (int vertex : vertices) set[vertex >>> 6] |= 1L << vertex;
    return set;
  }

  public static boolean contains(long[] set, int vertex) {
    return (set[vertex >>> 6] & 1L << vertex) != 0;
  }

  /** The size of the intersection. */
  public static int common(long[] a, long[] b) {
    int count = 0;
    for (int word = 0; word < a.length; word++) count += Long.bitCount(a[word] & b[word]);
    return count;
  }
}
