package org.wolfepack.problem;

/**
 * Passes over square row-major matrices. They go in tiles, as a large one misses the cache down its
 * columns.
 */
public final class Matrices {
  private static final int TILE = 32;

  /** Takes some of the cells in one row. */
  public interface RowPart {
    /** Returns whether to go on. */
    boolean take(int row, int firstColumn, int endColumn);
  }

  private Matrices() {}

  /** Goes through the cells below the diagonal, and returns whether it came to their end. */
  public static boolean belowDiagonal(int size, RowPart part) {
    for (int top = 0; top < size; top += TILE) {
      for (int left = 0; left <= top; left += TILE) {
        for (int row = top; row < Math.min(size, top + TILE); row++) {
          if (!part.take(row, left, Math.min(row, left + TILE))) return false;
        }
      }
    }
    return true;
  }

  public static boolean isSymmetric(double[] matrix, int size) {
    return belowDiagonal(
        size,
        (row, first, end) -> {
          for (int column = first; column < end; column++) {
            if (matrix[row * size + column] != matrix[column * size + row]) return false;
          }
          return true;
        });
  }
}
