package org.wolfepack.io.vroom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.DistanceUnit;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.TravelProfile;
import org.wolfepack.problem.VehicleType;

/**
 * States VROOM's problem in our model, which has one service time for each stop, and distances and
 * travel times for each vehicle.
 *
 * <p>A stop's service is the least time that any vehicle spends there. What a vehicle takes beyond
 * that goes on its legs out of the stop. A setup is due only after a change of place, so where a
 * job shares its place, it goes on the legs that come from elsewhere. That is exact only if the job
 * has no window, since a window binds the start of the setup.
 */
public final class VroomModel {
  private static final double METRES_PER_KILOMETRE = 1000;

  private final VroomProblem problem;
  private final int size;

  /** By site, whether a vehicle may come to it from the same place. */
  private final boolean[] shared;

  /** By site, the least time that a vehicle stays. */
  private final long[] service;

  /** Whether the model's distances are metres. Otherwise they are the costs of the legs. */
  private final boolean inMetres;

  public VroomModel(VroomProblem problem) {
    this.problem = problem;
    size = problem.locations.size();
    shared = new boolean[size];
    service = new long[size];
    jobSites().forEach(this::settleService);
    inMetres =
        problem.hasDistances()
            && problem.vehicles.stream()
                .allMatch(
                    vehicle -> problem.legs(vehicle).costs().length == 0 && !worksOnLegs(vehicle));
    problem.vehicles.forEach(this::check);
  }

  private IntStream jobSites() {
    return IntStream.rangeClosed(1, problem.jobs.size());
  }

  private void settleService(int site) {
    VroomJob job = problem.jobs.get(site - 1);
    IntStream starts =
        problem.vehicles.stream().mapToInt(vehicle -> problem.depot(vehicle.start()));
    shared[site] =
        IntStream.concat(jobSites(), starts)
            .anyMatch(other -> other != site && !problem.movesBetween(other, site));
    service[site] =
        problem.vehicles.stream().mapToLong(vehicle -> stay(vehicle, site)).min().orElseThrow();
    if (job.hasWindow()
        && problem.vehicles.stream().anyMatch(vehicle -> setupOnLegs(vehicle, site) > 0))
      throw job.fields()
          .refuse(
              "%s has a window, and a setup at a location that it shares. Wolfepack does not model the two together. Merge the jobs there, or move the setup into the service.",
              job.fields().owner());
  }

  /** What a vehicle spends at a site wherever it comes from. */
  private long stay(VroomVehicle vehicle, int site) {
    if (!problem.isJob(site)) return 0;
    VroomJob job = problem.jobs.get(site - 1);
    return job.service().on(vehicle) + (shared[site] ? 0 : job.setup().on(vehicle));
  }

  private long setupOnLegs(VroomVehicle vehicle, int site) {
    return shared[site] ? problem.jobs.get(site - 1).setup().on(vehicle) : 0;
  }

  private boolean worksOnLegs(VroomVehicle vehicle) {
    return jobSites()
        .anyMatch(site -> stay(vehicle, site) > service[site] || setupOnLegs(vehicle, site) > 0);
  }

  private void check(VroomVehicle vehicle) {
    VroomFields fields = vehicle.fields();
    boolean hasCosts = problem.legs(vehicle).costs().length > 0;
    if (hasCosts && vehicle.perHour() != VroomVehicle.SECONDS_PER_HOUR)
      throw fields.refuse(
          "%s has a per_hour, but a matrix of costs replaces that. Remove one.", fields.owner());
    if (!problem.hasDistances()
        && (fields.has("max_distance") || (vehicle.perKilometre() > 0 && !hasCosts)))
      throw VroomLegs.missing(vehicle, "distances");
    String uneven = "a setup at a shared location or times per type";
    if (fields.has("max_distance") && !inMetres)
      throw fields.refuse(
          Unsupported.asksFor(fields.owner(), "max_distance beside a matrix of costs, " + uneven));
    if (fields.has("max_travel_time") && worksOnLegs(vehicle))
      throw fields.refuse(Unsupported.asksFor(fields.owner(), "max_travel_time beside " + uneven));
  }

  /** Null if the model's distances are costs. */
  public @Nullable DistanceUnit distanceUnit() {
    return inMetres ? DistanceUnit.METRES : null;
  }

  /** {@code rule} has the last word on each customer. */
  public RoutingModel model(UnaryOperator<Site> rule) {
    List<Site> sites = IntStream.range(0, size).mapToObj(site -> site(site, rule)).toList();
    List<TravelProfile> profiles = new ArrayList<>();
    Map<List<Object>, Integer> numbers = new HashMap<>();
    List<VehicleType> types = new ArrayList<>();
    for (VroomVehicle vehicle : problem.vehicles) {
      int number = numbers.computeIfAbsent(profileKey(vehicle), added -> profiles.size());
      if (number == profiles.size()) profiles.add(profile(vehicle));
      types.add(type(vehicle, number));
    }
    Positions positions = problem.positions();
    Notation notation =
        new Notation(0, 0, false, new int[0], positions == null ? null : positions.projected());
    TravelProfile first = profiles.remove(0);
    try {
      return RoutingModel.of(
              sites, problem.jobs.size(), first.distances(), first.times(), types, notation)
          .withProfiles(profiles);
    } catch (IllegalArgumentException tooMany) {
      throw problem.vehicles.get(0).fields().refuse(tooMany.getMessage() + ".");
    }
  }

  /** All that a vehicle's {@link #profile} depends on. */
  private List<Object> profileKey(VroomVehicle vehicle) {
    List<Object> key = new ArrayList<>(List.of(vehicle.profile(), vehicle.pace()));
    if (!inMetres) Collections.addAll(key, vehicle.perHour(), vehicle.perKilometre());
    if (worksOnLegs(vehicle)) Collections.addAll(key, vehicle.kind(), vehicle.perTaskHour());
    return key;
  }

  private TravelProfile profile(VroomVehicle vehicle) {
    VroomLegs legs = problem.legs(vehicle);
    long[] leaving =
        IntStream.range(0, size).mapToLong(site -> stay(vehicle, site) - service[site]).toArray();
    long[] arriving =
        IntStream.range(0, size).mapToLong(site -> setupOnLegs(vehicle, site)).toArray();
    Distances.Lookup work =
        (from, to) ->
            (double)
                (leaving[from]
                    + (arriving[to] > 0 && problem.movesBetween(from, to) ? arriving[to] : 0));
    double[] times =
        VroomLegs.legs(
            size, (from, to) -> legs.seconds()[from * size + to] + work.between(from, to));
    if (inMetres) return new TravelProfile(legs.metres(), times);
    double perSecond = perSecond(vehicle.perHour());
    double perMetre = (double) vehicle.perKilometre() / METRES_PER_KILOMETRE;
    double working = perSecond(vehicle.perTaskHour());
    IntToDoubleFunction travel =
        leg ->
            legs.costs().length > 0
                ? legs.costs()[leg]
                : perSecond * legs.seconds()[leg]
                    + (perMetre == 0 ? 0 : perMetre * legs.metres()[leg]);
    return new TravelProfile(
        VroomLegs.legs(
            size,
            (from, to) ->
                travel.applyAsDouble(from * size + to) + working * work.between(from, to)),
        times);
  }

  private static double perSecond(long perHour) {
    return (double) perHour / VroomVehicle.SECONDS_PER_HOUR;
  }

  private Site site(int site, UnaryOperator<Site> rule) {
    if (problem.isJob(site))
      return rule.apply(problem.jobs.get(site - 1).site(problem.dimensions, service[site]));
    String id = problem.locations.get(site).map(VroomLocation::label).orElse("anywhere");
    return new Site(id, 0, 0, 0, Double.POSITIVE_INFINITY, 0, Set.of());
  }

  private VehicleType type(VroomVehicle vehicle, int profile) {
    // An open route has no last leg to bear the work at its last stop, so it gets one.
    int end =
        vehicle.end() == null && !problem.hasTimesPerType()
            ? VehicleType.OPEN
            : problem.depot(vehicle.end());
    VehicleType type =
        vehicle.type(problem.dimensions, problem.depot(vehicle.start()), end, profile);
    double working = perSecond(vehicle.perTaskHour());
    return inMetres
        ? type.withCosts(
            type.fixedCost(),
            (double) vehicle.perKilometre() / METRES_PER_KILOMETRE,
            new TimeCosts(perSecond(vehicle.perHour()), working, 0))
        : type.withCosts(type.fixedCost(), 1, new TimeCosts(0, working, 0));
  }
}
