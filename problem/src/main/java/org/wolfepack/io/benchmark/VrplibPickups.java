package org.wolfepack.io.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Backhauls;
import org.wolfepack.problem.Fleet;

/** The pickups of a VRPLIB file, in the dialect of Helsgaun's LKH-3. */
record VrplibPickups(VrplibFile file, String type, List<Integer> nodes) {
  static final String EXCHANGES = "PICKUP_AND_DELIVERY_SECTION";
  private static final String BACKHAULS = "BACKHAUL_SECTION";

  // The values that follow a node's number in EXCHANGES, the first of which is an unused demand.
  private static final int EARLIEST = 1;
  private static final int LATEST = 2;
  private static final int SERVICE = 3;
  private static final int PICKUP = 4;
  private static final int DELIVERY = 5;

  /** Whether each stop may both receive and hand over a load. */
  boolean areSimultaneous() {
    return type.matches("VRP[SM]PD");
  }

  List<Token> deliveries() {
    return column(DELIVERY);
  }

  private List<Token> column(int index) {
    return file.require(file.section(EXCHANGES), EXCHANGES).rowsOf(nodes, DELIVERY + 1).stream()
        .map(row -> row.get(index))
        .toList();
  }

  /** Call once the depots are known. */
  void read(Draft draft) {
    if (areSimultaneous()) readExchanges(draft);
    else refuse(EXCHANGES, "needs TYPE VRPSPD or VRPMPD");
    if (type.equals("VRPB")) readBackhauls(draft);
    else refuse(BACKHAULS, "needs TYPE VRPB");
  }

  private void refuse(String key, String why) {
    Token entry = file.header(key);
    if (entry != null) throw entry.refuse("%s %s.", key, why);
  }

  private void readExchanges(Draft draft) {
    for (String key :
        List.of("DEMAND_SECTION", "SERVICE_TIME", "SERVICE_TIME_SECTION", "TIME_WINDOW_SECTION"))
      refuse(key, "says what " + EXCHANGES + " does. Remove it");
    draft.pickups = column(PICKUP);
    List<Token> services = column(SERVICE);
    List<Token> opens = column(EARLIEST);
    List<Token> closes = column(LATEST);
    for (int site = 0; site < nodes.size(); site++) {
      if (!draft.depots.contains(site)) draft.setService(site, services.get(site));
      if (opens.get(site).real("a ready time") != 0
          || !closes.get(site).text().equals(closes.get(0).text()))
        throw opens
            .get(site)
            .refuse(
                "node %s has a window, which TYPE %s does not. Give such a problem as a table.",
                nodes.get(site), type);
    }
  }

  private void readBackhauls(Draft draft) {
    NodeSection section = file.require(file.section(BACKHAULS), BACKHAULS);
    List<Token> listed = section.values();
    if (listed.isEmpty() || !listed.get(listed.size() - 1).text().equals("-1"))
      throw section
          .start()
          .refuse("%s must list the nodes that are backhauls, and end with -1.", BACKHAULS);
    draft.pickups = new ArrayList<>(Collections.nCopies(nodes.size(), draft.place));
    for (Token node : listed.subList(0, listed.size() - 1)) {
      int site = nodes.indexOf(node.whole("a node number in " + BACKHAULS));
      if (site < 0 || draft.demands.get(site).decimal("a demand").signum() == 0)
        throw node.refuse(
            "%s names node %s, which is repeated, has no demand or does not exist.",
            BACKHAULS, node.text());
      draft.pickups.set(site, draft.demands.get(site));
      draft.demands.set(site, node.with("0"));
    }
    draft.backhauls = Backhauls.AFTER_A_DELIVERY;
    if (file.header("VEHICLES") != null)
      draft.fleet = Fleet.exactly(draft.fleet.max(), "TYPE VRPB and " + draft.fleet.source());
  }
}
