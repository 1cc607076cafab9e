package org.wolfepack.cli.plot;

import java.util.BitSet;

/** Which pixels of the map are taken, so that labels cover neither each other nor the routes. */
final class FreeSpace {
  /** A box by its centre. */
  record Box(double x, double y, double width, double height) {}

  private final int width;
  private final int height;
  private final BitSet solid = new BitSet();
  private final BitSet lines = new BitSet();

  FreeSpace(Canvas canvas) {
    width = (int) canvas.width;
    height = (int) canvas.height;
  }

  /** Marks a dot or a label, which nothing may cover. */
  void take(Box box) {
    int left = Math.max(0, left(box));
    for (int row = Math.max(0, top(box)); row < top(box) + box.height; row++) {
      solid.set(row * width + left, row * width + left + (int) box.width + 1);
    }
  }

  /** Marks a line, which a label covers only for want of a better place. */
  void cross(double fromX, double fromY, double toX, double toY) {
    int steps = 1 + (int) Math.hypot(toX - fromX, toY - fromY);
    for (int step = 0; step <= steps; step++) {
      double share = (double) step / steps;
      int column = (int) (fromX + share * (toX - fromX));
      int row = (int) (fromY + share * (toY - fromY));
      lines.set(row * width + column);
    }
  }

  /** The pixels of line that the box would cover; infinite if it cannot go there. */
  double clutter(Box box) {
    int left = left(box);
    int top = top(box);
    if (left < 0 || top < 0 || left + box.width > width || top + box.height > height) {
      return Double.POSITIVE_INFINITY;
    }
    int covered = 0;
    for (int row = top; row < top + box.height; row++) {
      for (int pixel = row * width + left; pixel < row * width + left + box.width; pixel++) {
        if (solid.get(pixel)) return Double.POSITIVE_INFINITY;
        if (lines.get(pixel)) covered++;
      }
    }
    return covered;
  }

  private static int left(Box box) {
    return (int) Math.round(box.x - box.width / 2);
  }

  private static int top(Box box) {
    return (int) Math.round(box.y - box.height / 2);
  }
}
