package org.wolfepack.io.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wolfepack.io.text.Token;

/** A VRPLIB section that gives each node's number followed by its values. */
record NodeSection(String key, Token start, List<Token> values) {
  /** Each node's {@code width} values by its number, in file order. */
  Map<Integer, List<Token>> rows(VrplibFile file, int nodes, int width) {
    if (values.size() != nodes * (width + 1)) checkLines(file, width);
    Map<Integer, List<Token>> rows = new LinkedHashMap<>();
    for (int at = 0; at < values.size(); at += width + 1) {
      Token number = values.get(at);
      int node = number.whole("a node number in " + key);
      if (node < 0) throw number.refuse(key + " has a negative node number, " + node + ".");
      List<Token> earlier = rows.put(node, values.subList(at + 1, at + 1 + width));
      if (earlier != null) {
        throw number.refuse(
            "node %s is repeated in %s; it is also on line %s."
                .formatted(node, key, earlier.get(0).line()));
      }
    }
    if (rows.size() != nodes) {
      Token last = values.isEmpty() ? start : values.get(values.size() - 1);
      String hint = rows.size() < nodes ? file.whyShort(last.line()) : "It counts the depot too.";
      throw last.refuse(
          "%s has %s nodes, but DIMENSION is %s. %s".formatted(key, rows.size(), nodes, hint));
    }
    return rows;
  }

  /** The values of exactly these nodes, in their order. */
  List<List<Token>> rowsOf(VrplibFile file, List<Integer> nodes, int width) {
    Map<Integer, List<Token>> rows = rows(file, nodes.size(), width);
    Set<Integer> known = Set.copyOf(nodes);
    rows.forEach(
        (node, row) -> {
          if (!known.contains(node)) {
            throw row.get(0).refuse(key + " names node " + node + ", which does not exist.");
          }
        });
    List<List<Token>> ordered = new ArrayList<>();
    for (int node : nodes) ordered.add(rows.get(node));
    return ordered;
  }

  /** Line breaks mean nothing in a sound section, but they show where a faulty one goes wrong. */
  private void checkLines(VrplibFile file, int width) {
    Map<Integer, List<Token>> lines =
        values.stream()
            .collect(Collectors.groupingBy(Token::line, TreeMap::new, Collectors.toList()));
    for (List<Token> line : lines.values()) {
      if (line.size() % (width + 1) == 0) continue;
      Token first = line.get(0);
      first.whole("a node number in " + key);
      String hint = line.size() <= width && file.stopsAt(first.line()) ? VrplibFile.CUT_OFF : "";
      throw first.refuse(
          "%s needs a node number and %s, but this line has %s after the number.%s"
              .formatted(key, width == 1 ? "1 value" : width + " values", line.size() - 1, hint));
    }
  }
}
