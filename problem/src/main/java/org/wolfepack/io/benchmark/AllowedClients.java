package org.wolfepack.io.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Token;

/**
 * Site dependence: a line for each vehicle has its number and the nodes that it may serve. Each
 * customer needs a skill of its own, which those vehicles have.
 */
record AllowedClients(NodeSection section) {
  static final String KEY = "VEHICLES_ALLOWED_CLIENTS_SECTION";

  int vehicles() {
    return (int) section.values().stream().mapToInt(Token::line).distinct().count();
  }

  void apply(Draft draft, List<VehicleRow> rows) {
    if (vehicles() != rows.size())
      throw section
          .start()
          .refuse(
              "%s needs a line for each of the %s vehicles, but has %s."
                  .formatted(KEY, rows.size(), vehicles()));
    Map<String, String> skillOf = new HashMap<>();
    List<Set<String>> needs = new ArrayList<>();
    for (String id : draft.ids) {
      if (!draft.depots.contains(needs.size())) skillOf.put(id, "node-" + id);
      needs.add(skillOf.containsKey(id) ? Set.of("node-" + id) : Set.of());
    }
    draft.skills = needs;
    List<List<Token>> lines =
        List.copyOf(
            section.values().stream()
                .collect(Collectors.groupingBy(Token::line, TreeMap::new, Collectors.toList()))
                .values());
    for (int vehicle = 0; vehicle < rows.size(); vehicle++) {
      List<Token> line = lines.get(vehicle);
      VrplibVehicles.requireNumber(line.get(0), vehicle);
      Set<String> skills = new HashSet<>();
      for (Token node : line.subList(1, line.size())) {
        String skill = skillOf.get(String.valueOf(node.whole("an allowed client")));
        if (skill == null)
          throw node.refuse(
              "node " + node.text() + " is not a customer. Number them as DEMAND_SECTION does.");
        skills.add(skill);
      }
      rows.get(vehicle).skills = Set.copyOf(skills);
    }
  }
}
