package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Proofs of infeasibility that need no search, in words that tell the user what to change. */
public final class Obstacles {
  private final Instance instance;
  private final RoutingModel model;
  private final Notation notation;

  /** The customers who must be served; no other can make a problem infeasible. */
  private final int[] compulsory;

  private final List<String> reasons = new ArrayList<>();

  private Obstacles(Instance instance) {
    this.instance = instance;
    model = instance.model();
    notation = model.notation();
    compulsory =
        IntStream.range(1, instance.size()).filter(at -> !instance.isOptional(at)).toArray();
  }

  /** Each reason proves that there is no solution. None does not prove that there is one. */
  public static List<String> find(Instance instance) {
    return new Obstacles(instance).find();
  }

  /** The customers whom plainly no vehicle can serve, whether or not they must be served. */
  static Set<Site> unservable(Instance instance) {
    Obstacles obstacles = new Obstacles(instance);
    int[] available = obstacles.available();
    Set<Site> found = new HashSet<>();
    for (int customer = 1; customer < instance.size(); customer++) {
      obstacles.reasons.clear();
      obstacles.findNoVehicle(customer, available);
      if (!obstacles.reasons.isEmpty()) found.add(instance.model().sites().get(customer));
    }
    return found;
  }

  private int[] available() {
    return where(IntStream.range(0, instance.typeCount()).toArray(), type -> type.count() > 0);
  }

  private List<String> find() {
    int[] available = available();
    if (available.length == 0 && compulsory.length > 0)
      return List.of("the fleet has no vehicles.");
    for (int customer : compulsory) findNoVehicle(customer, available);
    if (!reasons.isEmpty()) return reasons;
    if (instance.forbiddenLegs() > 0) {
      findCutOff();
      findTooFewDepotLegs();
    }
    DurationLimit limit = instance.durationLimit();
    if (limit != null) findOutOfReach(limit);
    findWrongFleet();
    if (!reasons.isEmpty()) return reasons;
    findTooLittleRoom(Set.of());
    Set<String> skills = new TreeSet<>();
    model.sites().forEach(site -> skills.addAll(site.skills()));
    for (String skill : skills) findTooLittleRoom(Set.of(skill));
    return reasons;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  private void say(String format, Object... values) {
    reasons.add(format.formatted(values));
  }

  private void findNoVehicle(int customer, int[] available) {
    Site site = model.sites().get(customer);
    int[] skilled = where(available, type -> type.skills().containsAll(site.skills()));
    int[] allowed = where(skilled, type -> model.mayServe(type, customer));
    int[] roomy = where(allowed, type -> type.carries(site));
    int[] near = reaching(roomy, customer, RouteLimit.Quantum.DISTANCE);
    int[] quick = reaching(near, customer, RouteLimit.Quantum.DRIVING);
    if (reaching(quick, customer, RouteLimit.Quantum.TIME).length > 0) return;
    String name = name(customer);
    String load = notation.load(Math.max(site.demand(), site.pickup(0)));
    if (skilled.length == 0) {
      String skills = String.join(" and ", new TreeSet<>(site.skills()));
      say("%s needs a vehicle with the skill %s, and there is none.", name, skills);
    } else if (allowed.length == 0) {
      say(
          "%s is tied to the vehicle %s, and none of those can serve it.",
          name, String.join(" or ", new TreeSet<>(site.vehicles())));
    } else if (roomy.length == 0 && !model.namesVehicles()) {
      say(
          "%s needs %s, but a vehicle carries %s. Split the order or raise --capacity.",
          name, load, notation.load(instance.capacity()));
    } else if (roomy.length == 0) {
      if (model.limitsVolume())
        load += " and a volume of " + notation.volume(Math.max(site.volume(), site.pickup(1)));
      say(
          "%s needs %s, more than any vehicle that may serve it carries. Split the order or add a larger vehicle.",
          name, load);
    } else if (near.length == 0) {
      say("%s is too far for the longest distance of any vehicle that may serve it.", name);
    } else if (quick.length == 0) {
      say("%s is too far for the driving time of any vehicle that may serve it.", name);
    } else {
      say(
          "no vehicle can serve %s in time. As the times were read, %s. Check them and their units.",
          name, directTrip(customer, quick));
    }
  }

  private int[] where(int[] types, Predicate<VehicleType> test) {
    return IntStream.of(types).filter(type -> test.test(model.types().get(type))).toArray();
  }

  private int[] reaching(int[] types, int customer, RouteLimit.Quantum quantum) {
    Predicate<RouteLimit> excludes =
        limit ->
            limit.quantum() == quantum
                && limit.inCosts() == null
                // The direct trip spares most customers a search for shortest ways.
                && !limit.admits(new int[] {customer})
                && limit.usable(false).lowest()[customer] > limit.usable(false).highest()[customer];
    return IntStream.of(types)
        .filter(type -> instance.ofType(type).limits().stream().noneMatch(excludes))
        .toArray();
  }

  /** The times of the trip to just this customer, by the vehicle that could be there first. */
  private String directTrip(int customer, int[] types) {
    Comparator<VehicleType> byArrival =
        Comparator.comparingDouble(
            at -> model.opening(at) + model.seenBy(at).time(at.start(), customer));
    VehicleType type =
        IntStream.of(types).mapToObj(model.types()::get).min(byArrival).orElseThrow();
    Site site = model.sites().get(customer);
    double leaves = model.opening(type);
    double drive = model.seenBy(type).time(type.start(), customer);
    double back = model.seenBy(type).time(customer, type.end());
    String ready = notation.time(site.ready());
    StringJoiner facts = new StringJoiner(", ");
    facts.add(
        "a vehicle leaves " + Figures.id(model.id(type.start())) + " at " + notation.time(leaves));
    if (Double.isInfinite(drive)) facts.add("may not drive straight there");
    else
      facts.add(
          "drives for "
              + notation.length(drive)
              + " and arrives at "
              + notation.time(leaves + drive));
    if (Double.isFinite(site.due()))
      facts.add("must start between " + ready + " and " + notation.time(site.due()));
    else if (site.ready() > 0) facts.add("waits until " + ready);
    if (site.service() > 0) facts.add("stays for " + notation.length(site.service()));
    if (!type.isOpen() && Double.isFinite(back))
      facts.add("needs " + notation.length(back) + " to return");
    if (Double.isFinite(model.closing(type)))
      facts.add("must end by " + notation.time(model.closing(type)));
    if (Double.isFinite(type.maxDuration()))
      facts.add("may take " + notation.length(type.maxDuration()) + " in all");
    return facts.toString();
  }

  private void findCutOff() {
    double[] out = instance.shortestWays(true);
    double[] back = instance.shortestWays(false);
    for (int customer : compulsory) {
      if (out[customer] + back[customer] < Instance.FORBIDDEN) continue;
      String how =
          out[customer] == Instance.FORBIDDEN
              ? "reached: every way from"
              : "left: every way back to";
      say("%s cannot be %s the depot has a forbidden leg. Allow one.", name(customer), how);
    }
  }

  /** Each route has a first and a last customer of its own. */
  private void findTooFewDepotLegs() {
    long out = IntStream.range(1, instance.size()).filter(to -> instance.allows(0, to)).count();
    long back = IntStream.range(1, instance.size()).filter(at -> instance.allows(at, 0)).count();
    if (Math.min(out, back) >= Math.min(instance.minRoutes(), instance.customers())) return;
    String legs =
        Figures.count(Math.min(out, back), "allowed leg") + (out <= back ? " out of" : " into");
    String routes = Figures.count(instance.minRoutes(), "route");
    say("a solution needs at least %s, but the depot has %s it. Allow more.", routes, legs);
  }

  /** Costs need not be metric: a detour through other customers can beat the direct trip. */
  private void findOutOfReach(DurationLimit limit) {
    double[] out = ShortestPaths.fromDepot(instance, limit.serviceTimes(), true);
    double[] back = ShortestPaths.fromDepot(instance, limit.serviceTimes(), false);
    String setting = model.namesVehicles() ? "the longest duration" : "DISTANCE";
    for (int customer : compulsory) {
      double least = out[customer] + limit.serviceTimes()[customer] + back[customer];
      if (least == Instance.FORBIDDEN) continue; // Reported as cut off.
      if (least * (1 - Tolerances.BOUND) > limit.tolerated())
        say(
            "%s takes at least %s to reach, serve and return from, but a route may take %s. Raise %s.",
            name(customer), Figures.plain(least), Figures.plain(limit.max()), setting);
    }
  }

  private void findWrongFleet() {
    Fleet fleet = instance.fleet();
    String customers = Figures.count(instance.customers(), "customer");
    if (fleet.min() > instance.customers())
      say("the fleet is %s, but %s cannot fill that many routes.", fleet.inWords(), customers);
    long demand = instance.load(compulsory);
    int needed = compulsory.length == 0 ? 0 : instance.vehiclesFor(demand);
    if (needed <= fleet.max()) return;
    String vehicles =
        Figures.count(needed, "vehicle") + " of capacity " + notation.load(instance.capacity());
    say(
        "a total demand of %s needs at least %s, but the fleet is %s.",
        notation.load(demand), vehicles, fleet.inWords());
  }

  /** Among the orders and the vehicles that have these skills. */
  private void findTooLittleRoom(Set<String> skills) {
    String which = skills.isEmpty() ? "" : " with the skill " + String.join(" and ", skills);
    List<Site> sites =
        IntStream.of(compulsory)
            .mapToObj(model.sites()::get)
            .filter(site -> site.skills().containsAll(skills))
            .toList();
    List<VehicleType> types =
        model.types().stream().filter(type -> type.skills().containsAll(skills)).toList();
    long demand = sites.stream().mapToLong(Site::demand).sum();
    long volume = sites.stream().mapToLong(Site::volume).sum();
    long capacity = instance.room(types, VehicleType::capacity);
    long space = instance.room(types, VehicleType::volume);
    String sentence =
        "the orders%s have a total %s of %s, but the vehicles%s carry %s together. Add vehicles.";
    if (demand > capacity)
      say(sentence, which, "demand", notation.load(demand), which, notation.load(capacity));
    long pickup = sites.stream().mapToLong(site -> site.pickup(0)).sum();
    if (pickup > capacity)
      say(sentence, which, "pickup", notation.load(pickup), which, notation.load(capacity));
    if (volume > space)
      say(sentence, which, "volume", notation.volume(volume), which, notation.volume(space));
  }

  private String name(int customer) {
    return "customer " + Figures.id(model.id(customer));
  }
}
