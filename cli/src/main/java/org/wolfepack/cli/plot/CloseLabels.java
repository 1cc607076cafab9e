package org.wolfepack.cli.plot;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.wolfepack.problem.RoutingModel;

/** The labels of an enlarged map. Each has the class of the least zoom at which it has room. */
final class CloseLabels {
  /** The report's style sheet has a rule for each, and sets the font. */
  private static final int[] ZOOMS = {2, 4, 8};

  private static final double FONT = 12;

  private CloseLabels() {}

  static void draw(Markup svg, RoutingModel model, Canvas canvas) {
    int size = model.sites().size();
    List<String> labels =
        model.sites().stream()
            .map(site -> RouteMap.shorten(site.id(), MapLayers.LONGEST_LABEL))
            .toList();
    double[] widths =
        labels.stream().mapToDouble(label -> FONT * (1 + RouteMap.ems(label))).toArray();
    BitSet shown = new BitSet();
    svg.open("g").as("close").set("pointer-events", "none");
    for (int zoom : ZOOMS) {
      for (int site = shown.nextClearBit(0); site < size; site = shown.nextClearBit(site + 1)) {
        int own = site;
        IntPredicate collides =
            other -> {
              double across = zoom * (canvas.x(other) - canvas.x(own));
              return zoom * Math.abs(canvas.y(other) - canvas.y(own)) < FONT
                  && across < widths[own]
                  && -across < widths[other];
            };
        if (shown.stream().anyMatch(collides)) continue;
        shown.set(site);
        svg.label(labels.get(site), canvas.x(site), canvas.y(site))
            .set("dx", ".6em")
            .set("dy", "-.3em")
            .as("from" + zoom);
      }
    }
    svg.close();
  }
}
