package org.wolfepack.coordinator.trace;

import java.util.List;
import java.util.stream.Collectors;
import org.wolfepack.coordinator.request.OutlinedNode;
import org.wolfepack.problem.Figures;

/**
 * The search tree in Graphviz's DOT: a box for each node, and its decision on the edge from its
 * parent.
 */
final class DotTree {
  /**
   * A decision may list hundreds of stops, which would push the tree apart. Events have it whole.
   */
  private static final int LONGEST_DECISION = 48;

  private final StreamedText file;

  DotTree(StreamedText file) {
    this.file = file;
    file.write(
        """
        digraph search {
          graph [fontname=Helvetica, labelloc=t];
          node [fontname=Helvetica, fontsize=10, shape=box, style="rounded,filled"];
          edge [fontname=Helvetica, fontsize=9, arrowhead=none];
        """);
  }

  void node(NodeEntry entry) {
    OutlinedNode node = entry.node();
    String bound =
        Double.isFinite(node.bound())
            ? Figures.plain(node.bound())
            : node.bound() > 0 ? "no solution" : "no bound";
    String label = quoted(List.of("#" + node.id() + " " + node.fate().key(), bound));
    file.write(
        "  %s [label=%s, fillcolor=\"%s\"];\n".formatted(node.id(), label, colour(node.fate())));
    if (!entry.hasParent()) return;
    String decision = quoted(entry.decision().stream().map(DotTree::shortened).toList());
    file.write("  %s -> %s [label=%s];\n".formatted(node.parent(), node.id(), decision));
  }

  /** {@code comment} is kept in the file, and not drawn. */
  void end(String title, String comment) {
    file.write(
        "  label=%s;\n  comment=%s;\n}\n"
            .formatted(quoted(List.of(title)), quoted(List.of(comment))));
  }

  private static String colour(OutlinedNode.Fate fate) {
    return switch (fate) {
      case BRANCHED -> "#cfe2f7";
      case CLOSED -> "#cdebd8";
      case PRUNED -> "#e4e7eb";
      case OPEN, RUNNING -> "#fdebc8";
    };
  }

  /** The end has the limit, so the middle goes. */
  private static String shortened(String text) {
    if (text.codePointCount(0, text.length()) <= LONGEST_DECISION) return text;
    return text.substring(0, text.offsetByCodePoints(0, LONGEST_DECISION / 2))
        + "..."
        + text.substring(text.offsetByCodePoints(text.length(), -LONGEST_DECISION / 2));
  }

  /** Graphviz reads backslashes and HTML's entities in a label. */
  private static String quoted(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                line.replaceAll("\\p{Cntrl}", " ")
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("&", "&amp;"))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
