package org.wolfepack.io.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Metric;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Site;

/** The meaning of a VRPLIB file, after Reinelt's TSPLIB 95 and CVRPLIB's additions. */
public final class VrplibReader {
  private static final Pattern TRUCKS =
      Pattern.compile("(?i)\\bno\\.?\\s+of\\s+trucks\\s*:\\s*(\\d+)");

  private final VrplibFile file;
  private final int size;

  /** Null when the weights are explicit. */
  private final @Nullable Metric metric;

  /** Node numbers in file order. */
  private final List<Integer> nodes;

  private VrplibReader(VrplibFile file) {
    this.file = file;
    size = header("DIMENSION").whole("DIMENSION");
    metric = metric();
    nodes = nodes();
  }

  /** {@code depots} are the ids that the user gave in place of the file's. */
  public static Draft read(TextFile text, List<String> depots) {
    return new VrplibReader(new VrplibFile(text)).draft(text.stem(), depots);
  }

  private String type() {
    Token type = file.header("TYPE");
    return type == null ? "" : Unsupported.typeWord(type);
  }

  private boolean isTour() {
    return type().contains("TSP");
  }

  private VrplibPickups pickups() {
    return new VrplibPickups(file, type(), nodes);
  }

  private List<Token> demands() {
    if (pickups().areSimultaneous()) return pickups().deliveries();
    if (isTour() && file.section("DEMAND_SECTION") == null)
      return Collections.nCopies(size, header("DIMENSION").with("0"));
    return section("DEMAND_SECTION").rowsOf(nodes, 1).stream().map(row -> row.get(0)).toList();
  }

  private Draft draft(String fileName, List<String> depots) {
    Distances distances = distances();
    Token name = file.header("NAME");
    String title =
        name == null || name.isEmpty() ? fileName : name.text().replaceAll("\\p{Cc}", " ");
    Draft draft =
        new Draft(
            file.path,
            title,
            nodes.stream().map(String::valueOf).toList(),
            new ArrayList<>(demands()));
    draft.distances = distances;
    draft.hasMatrix = metric == null;
    draft.numbersDepots = true;
    draft.remarks.addAll(file.remarks);
    Token capacity = file.header("CAPACITY");
    if (capacity != null) draft.capacity = capacity(capacity);
    if (depots.isEmpty()) {
      readDepot(draft);
    } else {
      draft.depots = new SiteLabels(draft.places).depots(depots, header("DIMENSION"));
      draft.depotSource = "--depot";
    }
    readFleet(draft);
    pickups().read(draft);
    readTimes(draft);
    readPrizes(draft);
    if (type().equals(VrplibFile.SITE_DEPENDENT) && file.section(AllowedClients.KEY) == null)
      throw header("TYPE")
          .refuse(
              "TYPE SDVRPTW is site-dependent, so the file needs a %s. Wolfepack does not model split deliveries.",
              AllowedClients.KEY);
    new VrplibVehicles(file, draft).read(type().matches(".*OC?VRP.*"), !depots.isEmpty());
    readDisplay(draft);
    return draft;
  }

  private static Token capacity(Token value) {
    List<Token> words = Arrays.stream(value.text().split("\\s+")).map(value::with).toList();
    if (words.size() > 1 && words.stream().allMatch(Token::isNumber)) {
      throw value.refuse(
          "CAPACITY has several values. For a mixed fleet, give a CAPACITY_SECTION with a row for each vehicle.");
    }
    return NumberStyle.alone(value);
  }

  private @Nullable Metric metric() {
    if (file.header("EDGE_WEIGHT_TYPE") == null && file.weights != null) return null;
    Token type = header("EDGE_WEIGHT_TYPE");
    String name = type.text().toUpperCase(Locale.ROOT);
    if (name.equals("EXPLICIT")) return null;
    List<Metric> known =
        Arrays.stream(Metric.values()).filter(m -> m != Metric.GREAT_CIRCLE).toList();
    for (Metric candidate : known) {
      if (candidate.name().equals(name)) return candidate;
    }
    throw type.refuse(
        "EDGE_WEIGHT_TYPE %s is not supported; use EXPLICIT or one of %s.", type, known);
  }

  private List<Integer> nodes() {
    if (metric != null) {
      return List.copyOf(section("NODE_COORD_SECTION").rows(size, metric.dimensions).keySet());
    }
    // A matrix has no node numbers: its rows count from 1, or from 0 if the demands do.
    NodeSection demands = file.section("DEMAND_SECTION");
    int first = demands != null && demands.rows(size, 1).containsKey(0) ? 0 : 1;
    return IntStream.range(first, first + size).boxed().toList();
  }

  private Distances distances() {
    WeightSection weights = file.weights;
    if (metric == null) {
      return file.require(weights, "EDGE_WEIGHT_SECTION")
          .distances(file, header("EDGE_WEIGHT_FORMAT"), size);
    }
    if (weights != null) {
      throw weights.start.refuse(
          "there is an EDGE_WEIGHT_SECTION, but EDGE_WEIGHT_TYPE is %s. Make it EXPLICIT, or remove the section.",
          metric);
    }
    return Distances.tsplib(metric, points(section("NODE_COORD_SECTION"), metric.dimensions));
  }

  private double[][] points(NodeSection section, int dimensions) {
    List<List<Token>> rows = section.rowsOf(nodes, dimensions);
    double[][] points = new double[size][];
    for (int site = 0; site < size; site++) {
      String what = "a coordinate of node " + nodes.get(site);
      points[site] = rows.get(site).stream().mapToDouble(value -> value.real(what)).toArray();
    }
    return points;
  }

  private void readDisplay(Draft draft) {
    NodeSection display = file.section("DISPLAY_DATA_SECTION");
    NodeSection coordinates = file.section("NODE_COORD_SECTION");
    if (display != null) {
      draft.positions = Positions.of(points(display, 2), Metric.EUC_2D);
    } else if (coordinates != null) {
      Metric flat = coordinates.values().size() == 4 * size ? Metric.EUC_3D : Metric.EUC_2D;
      Metric drawn = metric == null ? flat : metric;
      draft.positions = Positions.of(points(coordinates, drawn.dimensions), drawn);
    }
  }

  private void readDepot(Draft draft) {
    // Without EOF, a missing section may mean that the last demand lost digits too.
    if (file.section("DEPOT_SECTION") == null && (file.ended || isTour())) {
      draft.depotSource = "the first node, as there is no DEPOT_SECTION";
      return;
    }
    NodeSection section = section("DEPOT_SECTION");
    List<Token> depots = new ArrayList<>(section.values());
    depots.removeIf(value -> value.whole("a node number in DEPOT_SECTION") == -1);
    Token start = section.start();
    if (depots.isEmpty())
      throw start.refuse("DEPOT_SECTION names no depot." + file.cutOffAt(start.line()));
    Set<Integer> sites = new LinkedHashSet<>();
    for (Token depot : depots) {
      int site = nodes.indexOf(depot.whole("the depot"));
      if (site < 0)
        throw depot.refuse("DEPOT_SECTION names node %s, which does not exist.", depot.text());
      sites.add(site);
    }
    draft.depots = List.copyOf(sites);
    draft.depotSource = "DEPOT_SECTION";
  }

  private void readFleet(Draft draft) {
    draft.needsCapacity = !isTour() || file.section("DEMAND_SECTION") != null;
    if (isTour() && size > 1) draft.fleet = Fleet.exactly(1, "TYPE " + type());
    Token vehicles = file.header("VEHICLES");
    if (vehicles != null) {
      draft.limitFleet(vehicles, "VEHICLES", "VEHICLES");
      return;
    }
    for (Token comment : file.comments) {
      Matcher trucks = TRUCKS.matcher(comment.text());
      if (trucks.find()) {
        int count = comment.with(trucks.group(1)).positiveWhole("the number of trucks");
        draft.fleet = Fleet.exactly(count, "\"No of trucks\" in COMMENT, line " + comment.line());
        return;
      }
    }
  }

  private void readTimes(Draft draft) {
    readServiceTimes(draft);
    // A file that promises windows and has none may have lost its end.
    NodeSection windows = file.section("TIME_WINDOW_SECTION");
    if (type().endsWith("TW")) file.require(windows, "TIME_WINDOW_SECTION");
    List<List<Token>> rows = windows == null ? List.of() : windows.rowsOf(nodes, 2);
    for (int site = 0; site < rows.size(); site++)
      draft.setWindow(site, rows.get(site).get(0), rows.get(site).get(1));
    Token limit = file.header("DISTANCE");
    if (limit == null) return;
    if (windows != null)
      throw limit.refuse(
          "with windows, DISTANCE could limit a route's distance or its duration. Write VEHICLES_MAX_DISTANCE or VEHICLES_MAX_DURATION.");
    draft.maxDuration = NumberStyle.alone(limit).nonNegative("DISTANCE");
    if (draft.maxDuration == 0 && pickups().areSimultaneous())
      draft.maxDuration = Double.POSITIVE_INFINITY;
    if (draft.maxDuration == 0)
      throw limit.refuse("DISTANCE must be above 0. For no limit, remove the line.");
  }

  /** A prize that is not collected is a penalty. */
  private void readPrizes(Draft draft) {
    NodeSection prizes =
        type().startsWith("PC") ? section("PRIZE_SECTION") : file.section("PRIZE_SECTION");
    List<List<Token>> rows = prizes == null ? List.of() : prizes.rowsOf(nodes, 1);
    for (int site = 0; site < rows.size(); site++) {
      if (draft.depots.contains(site)) continue;
      Token prize = rows.get(site).get(0);
      draft.penalties[site] =
          prize.forbidsLeg()
              ? Site.COMPULSORY
              : prize.nonNegative("the prize of node " + nodes.get(site));
    }
    long free = DoubleStream.of(draft.penalties).filter(penalty -> penalty == 0).count();
    if (free > 0)
      draft.remarks.add(
          "Prizes: "
              + Figures.count(free, "node")
              + " with the prize 0 may be left out; write inf for one that must be served");
  }

  private void readServiceTimes(Draft draft) {
    Token common = file.common("SERVICE_TIME");
    NodeSection section = file.section("SERVICE_TIME_SECTION");

    if (common != null) {
      Arrays.fill(draft.service, common.nonNegative("SERVICE_TIME"));
      draft.depots.forEach(depot -> draft.service[depot] = 0);
    } else if (section != null) {
      List<List<Token>> rows = section.rowsOf(nodes, 1);
      for (int site = 0; site < size; site++) draft.setService(site, rows.get(site).get(0));
    }
  }

  private Token header(String key) {
    return file.require(file.header(key), key);
  }

  private NodeSection section(String key) {
    return file.require(file.section(key), key);
  }
}
