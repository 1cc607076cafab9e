package org.wolfepack.io.benchmark;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Token;

/**
 * Site dependence: a line for each vehicle has its number and the nodes that it may serve. Each
 * customer needs a skill of its own, which those vehicles have.
 */
record AllowedClients(NodeSection section) {
  static final String KEY = "VEHICLES_ALLOWED_CLIENTS_SECTION";

  void apply(Draft draft, List<VehicleRow> rows) {
    List<List<Token>> lines = section.lines();
    Token start = section.start();
    if (lines.size() != rows.size())
      throw start.refuse(
          "%s needs a line for each of the %s vehicles, but has %s.",
          KEY, rows.size(), lines.size());
    draft.skills = draft.ids.stream().map(id -> Set.of("node-" + id)).toList();
    Set<String> customers = new HashSet<>(draft.ids);
    draft.depots.forEach(depot -> customers.remove(draft.ids.get(depot)));
    for (int vehicle = 0; vehicle < rows.size(); vehicle++) {
      List<Token> line = lines.get(vehicle);
      VrplibVehicles.requireNumber(line.get(0), vehicle);
      Set<String> skills = new HashSet<>();
      for (Token node : line.subList(1, line.size())) {
        String id = String.valueOf(node.whole("an allowed client"));
        if (!customers.contains(id))
          throw node.refuse(
              "node " + node.text() + " is not a customer. Number them as DEMAND_SECTION does.");
        skills.add("node-" + id);
      }
      rows.get(vehicle).skills = Set.copyOf(skills);
    }
  }
}
