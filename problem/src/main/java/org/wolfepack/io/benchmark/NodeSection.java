package org.wolfepack.io.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;

/** A VRPLIB section that gives each node's number followed by its values. */
record NodeSection(VrplibFile file, String key, Token start, List<Token> values) {
  /** An id and three coordinates for every node. */
  private static final int MAX_NODE_VALUES = 4 * (Draft.MAX_CUSTOMERS + 1);

  private static final int MAX_ALLOWED_CLIENTS = 1_000_000;

  void add(Token value) {
    int most = key.equals(AllowedClients.KEY) ? MAX_ALLOWED_CLIENTS : MAX_NODE_VALUES;
    // Its rows have an id and six values.
    if (key.equals(VrplibPickups.EXCHANGES)) most *= 2;
    if (values.size() == most) throw Unsupported.tooLarge(value);
    values.add(value);
  }

  /** Its values, line by line. */
  List<List<Token>> lines() {
    return List.copyOf(
        values.stream()
            .collect(Collectors.groupingBy(Token::line, TreeMap::new, Collectors.toList()))
            .values());
  }

  /** Each node's {@code width} values by its number, in file order. */
  Map<Integer, List<Token>> rows(int nodes, int width) {
    if (values.size() != nodes * (width + 1)) checkLines(width);
    Map<Integer, List<Token>> rows = new LinkedHashMap<>();
    for (int at = 0; at < values.size(); at += width + 1) {
      Token number = values.get(at);
      int node = number.whole("a node number in " + key);
      if (node < 0) throw number.refuse(key + " has a negative node number, " + node + ".");
      List<Token> earlier = rows.put(node, values.subList(at + 1, at + 1 + width));
      if (earlier != null) {
        throw number.refuse(
            "node %s is repeated in %s; it is also on line %s.", node, key, earlier.get(0).line());
      }
    }
    if (rows.size() != nodes) {
      Token last = values.isEmpty() ? start : values.get(values.size() - 1);
      String hint = rows.size() < nodes ? file.whyShort(last.line()) : "It counts the depot too.";
      throw last.refuse("%s has %s nodes, but DIMENSION is %s. %s", key, rows.size(), nodes, hint);
    }
    return rows;
  }

  /** The values of exactly these nodes, in their order. */
  List<List<Token>> rowsOf(List<Integer> nodes, int width) {
    Map<Integer, List<Token>> rows = rows(nodes.size(), width);
    List<List<Token>> ordered = new ArrayList<>();
    for (int node : nodes) ordered.add(rows.remove(node));
    if (rows.isEmpty()) return ordered;
    int stray = rows.keySet().iterator().next();
    Token place = Objects.requireNonNull(rows.get(stray)).get(0);
    throw place.refuse("%s names node %s, which does not exist.", key, stray);
  }

  /** Line breaks mean nothing in a sound section, but they show where a faulty one goes wrong. */
  private void checkLines(int width) {
    for (List<Token> line : lines()) {
      if (line.size() % (width + 1) == 0) continue;
      Token first = line.get(0);
      first.whole("a node number in " + key);
      String hint = line.size() <= width ? file.cutOffAt(first.line()) : "";
      throw first.refuse(
          "%s needs a node number and %s, but this line has %s after the number.%s",
          key, Figures.count(width, "value"), line.size() - 1, hint);
    }
  }
}
