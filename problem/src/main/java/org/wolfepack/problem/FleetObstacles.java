package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The {@link Obstacles} that lie in the vehicles. */
record FleetObstacles(Instance instance, RoutingModel model) {
  /** The customers whom no vehicle can serve. */
  List<String> unserved() {
    List<String> reasons = new ArrayList<>();
    int[] available =
        IntStream.range(0, instance.typeCount())
            .filter(type -> model.types().get(type).count() > 0)
            .toArray();
    if (available.length == 0 && instance.customers() > 0)
      return List.of("the fleet has no vehicles.");
    for (int customer = 1; customer < instance.size(); customer++)
      whyUnserved(customer, available).ifPresent(reasons::add);
    return reasons;
  }

  /** What the vehicles cannot carry together. */
  List<String> tooSmall() {
    List<String> reasons = new ArrayList<>();
    findTooLittleFleet("", site -> true, type -> true, reasons);
    Set<String> skills = new TreeSet<>();
    model.sites().forEach(site -> skills.addAll(site.skills()));
    for (String skill : skills)
      findTooLittleFleet(
          " with the skill " + skill,
          site -> site.skills().contains(skill),
          type -> type.skills().contains(skill),
          reasons);
    return reasons;
  }

  private Optional<String> whyUnserved(int customer, int[] available) {
    Site site = model.sites().get(customer);
    String name = "customer " + Figures.id(site.id());
    Notation notation = model.notation();
    int[] skilled =
        where(available, type -> model.types().get(type).skills().containsAll(site.skills()));
    if (skilled.length == 0) {
      return Optional.of(
          "%s needs a vehicle with the skill %s, and there is none."
              .formatted(name, String.join(" and ", new TreeSet<>(site.skills()))));
    }
    int[] roomy = where(skilled, type -> model.types().get(type).canCarry(site));
    if (roomy.length == 0 && !model.namesVehicles()) {
      return Optional.of(
          "%s needs %s, but a vehicle carries %s. Split the order or raise --capacity."
              .formatted(name, notation.load(site.demand()), notation.load(instance.capacity())));
    }
    if (roomy.length == 0) {
      String volume =
          model.limitsVolume() ? " and a volume of " + notation.volume(site.volume()) : "";
      return Optional.of(
          "%s needs %s%s, more than any vehicle that may serve it carries. Split the order or add a larger vehicle."
              .formatted(name, notation.load(site.demand()), volume));
    }
    int[] near = where(roomy, type -> reaches(type, customer, RouteLimit.Quantum.DISTANCE));
    if (near.length == 0)
      return Optional.of(
          name + " is too far for the longest distance of any vehicle that may serve it.");
    if (where(near, type -> reaches(type, customer, RouteLimit.Quantum.TIME)).length > 0)
      return Optional.empty();
    return Optional.of(
        "no vehicle can serve %s in time. As the times were read, %s. Check them and their units."
            .formatted(name, directTrip(customer, near)));
  }

  /** The times of the trip to just this customer, by the vehicle that could be there first. */
  private String directTrip(int customer, int[] types) {
    VehicleType type =
        IntStream.of(types)
            .mapToObj(model.types()::get)
            .min(
                Comparator.comparingDouble(
                    at -> model.opening(at) + model.time(at.start(), customer)))
            .orElseThrow();
    Site site = model.sites().get(customer);
    Notation notation = model.notation();
    double leaves = model.opening(type);
    double drive = model.time(type.start(), customer);
    List<String> facts = new ArrayList<>();
    facts.add(
        "a vehicle leaves %s at %s"
            .formatted(Figures.id(model.id(type.start())), notation.time(leaves)));
    facts.add(
        Double.isFinite(drive)
            ? "drives for %s and arrives at %s"
                .formatted(notation.length(drive), notation.time(leaves + drive))
            : "may not drive straight there");
    if (Double.isFinite(site.due()))
      facts.add(
          "must start between %s and %s"
              .formatted(notation.time(site.ready()), notation.time(site.due())));
    else if (site.ready() > 0) facts.add("waits until " + notation.time(site.ready()));
    if (site.service() > 0) facts.add("stays for " + notation.length(site.service()));
    double back = model.time(customer, type.end());
    if (!type.isOpen() && Double.isFinite(back))
      facts.add("needs " + notation.length(back) + " to return");
    if (Double.isFinite(model.closing(type)))
      facts.add("must end by " + notation.time(model.closing(type)));
    if (Double.isFinite(type.maxDuration()))
      facts.add("may take " + notation.length(type.maxDuration()) + " in all");
    return String.join(", ", facts);
  }

  private static int[] where(int[] types, IntPredicate test) {
    return IntStream.of(types).filter(test).toArray();
  }

  private boolean reaches(int type, int customer, RouteLimit.Quantum quantum) {
    return instance.ofType(type).limits().stream()
        .filter(limit -> limit.quantum() == quantum && limit.inCosts() == null)
        .map(limit -> limit.usable(false))
        .allMatch(usable -> usable.lowest()[customer] <= usable.highest()[customer]);
  }

  private void findTooLittleFleet(
      String which, Predicate<Site> served, Predicate<VehicleType> serving, List<String> reasons) {
    List<Site> sites = model.sites().stream().filter(served).toList();
    List<VehicleType> types = model.types().stream().filter(serving).toList();
    long demand = sites.stream().mapToLong(Site::demand).sum();
    long volume = sites.stream().mapToLong(Site::volume).sum();
    long capacity = room(types, VehicleType::capacity);
    long space = room(types, VehicleType::volume);
    String sentence =
        "the orders%s have a total %s of %s, but the vehicles%s carry %s together. Add vehicles.";
    Notation notation = model.notation();
    if (demand > capacity)
      reasons.add(
          sentence.formatted(
              which, "demand", notation.load(demand), which, notation.load(capacity)));
    if (volume > space)
      reasons.add(
          sentence.formatted(
              which, "volume", notation.volume(volume), which, notation.volume(space)));
  }

  /** What the largest vehicles that the fleet rule allows carry together. */
  private long room(List<VehicleType> types, ToLongFunction<VehicleType> size) {
    long total = 0;
    int left = instance.maxRoutes();
    for (VehicleType type :
        types.stream().sorted(Comparator.comparingLong(size).reversed()).toList()) {
      int used = Math.min(left, type.count());
      if (used > 0 && size.applyAsLong(type) == VehicleType.NO_LIMIT) return Long.MAX_VALUE;
      total += used * size.applyAsLong(type);
      left -= used;
    }
    return total;
  }
}
