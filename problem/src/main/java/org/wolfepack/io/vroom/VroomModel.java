package org.wolfepack.io.vroom;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.DistanceUnit;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.VehicleType;

/**
 * States VROOM's problem in our model, which has two matrices and a service time for each stop.
 *
 * <p>A setup is due only after a change of place. Where no other site shares a job's place, it is
 * part of the service. Otherwise it is part of the legs that come from elsewhere, which is exact
 * only if the job has no window, since that binds the start of the setup.
 */
public final class VroomModel {
  private static final double METRES_PER_KILOMETRE = 1000;

  private final VroomProblem problem;
  private final VroomLegs legs;
  private final int size;

  /** By site, the setup that its legs bear. */
  private final long[] setupOnLegs;

  /** Whether the model's distances are metres. Otherwise they are the costs or the travel times. */
  private final boolean inMetres;

  public VroomModel(VroomProblem problem) {
    this.problem = problem;
    legs = problem.legs;
    size = problem.locations.size();
    setupOnLegs = new long[size];
    for (int site = 1; site <= problem.jobs.size(); site++) {
      VroomJob job = problem.jobs.get(site - 1);
      if (job.setup() == 0 || !sharesItsPlace(site)) continue;
      refuseSkippedSetup(job);
      setupOnLegs[site] = job.setup();
    }
    problem.vehicles.forEach(this::checkCosts);
    boolean timesArePure = LongStream.of(setupOnLegs).sum() == 0;
    inMetres =
        legs.costs().length == 0
            && legs.metres().length > 0
            && (timesArePure || problem.vehicles.stream().anyMatch(VroomVehicle::needsDistances));
  }

  private boolean sharesItsPlace(int site) {
    return IntStream.concat(
            IntStream.rangeClosed(1, problem.jobs.size()),
            problem.vehicles.stream().mapToInt(vehicle -> problem.depot(vehicle.start())))
        .anyMatch(other -> other != site && !problem.movesBetween(other, site));
  }

  private void refuseSkippedSetup(VroomJob job) {
    Predicate<VroomVehicle> countsTimeApart =
        vehicle ->
            vehicle.fields().has("max_travel_time")
                || vehicle.perTaskHour() > 0
                || (vehicle.needsDistances() && vehicle.perHour() > 0);
    if (job.hasWindow() || problem.vehicles.stream().anyMatch(countsTimeApart))
      throw job.fields()
          .refuse(
              "%s has a setup at a location that it shares. Wolfepack does not model that beside %s. Merge the jobs there, or move the setup into the service.",
              job.fields().owner(),
              job.hasWindow()
                  ? "a window"
                  : "max_travel_time, max_distance, per_km or per_task_hour");
  }

  private void checkCosts(VroomVehicle vehicle) {
    VroomFields fields = vehicle.fields();
    if (legs.costs().length == 0) {
      if (vehicle.needsDistances() && legs.metres().length == 0)
        throw VroomLegs.missing(vehicle, "distances");
    } else if (vehicle.perHour() != VroomVehicle.SECONDS_PER_HOUR) {
      throw fields.refuse(
          "%s has a per_hour, but a matrix of costs replaces that. Remove one.", fields.owner());
    } else if (fields.has("max_distance")) {
      throw fields.refuse(
          Unsupported.asksFor(fields.owner(), "a max_distance beside a matrix of costs"));
    }
  }

  /** Null if the model's distances are costs or seconds. */
  public @Nullable DistanceUnit distanceUnit() {
    return inMetres ? DistanceUnit.METRES : null;
  }

  /** {@code rule} has the last word on each customer. */
  public RoutingModel model(UnaryOperator<Site> rule) {
    List<Site> sites = IntStream.range(0, size).mapToObj(site -> site(site, rule)).toList();
    double[] times =
        VroomLegs.legs(
            size,
            (from, to) ->
                legs.seconds()[from * size + to]
                    + (double) (problem.movesBetween(from, to) ? setupOnLegs[to] : 0));
    double[] distances =
        inMetres ? legs.metres() : legs.costs().length > 0 ? legs.costs() : legs.seconds();
    Positions positions = problem.positions();
    Notation notation =
        new Notation(0, 0, false, new int[0], positions == null ? null : positions.projected());
    try {
      return RoutingModel.of(
          sites,
          problem.jobs.size(),
          distances,
          times,
          problem.vehicles.stream().map(this::type).toList(),
          notation);
    } catch (IllegalArgumentException tooMany) {
      throw problem.vehicles.get(0).fields().refuse(tooMany.getMessage() + ".");
    }
  }

  private Site site(int site, UnaryOperator<Site> rule) {
    if (site >= 1 && site <= problem.jobs.size()) {
      VroomJob job = problem.jobs.get(site - 1);
      return rule.apply(
          job.site(problem.dimensions, job.service() + job.setup() - setupOnLegs[site]));
    }
    String id = problem.locations.get(site).map(VroomLocation::label).orElse("anywhere");
    return new Site(id, 0, 0, 0, Double.POSITIVE_INFINITY, 0, Set.of());
  }

  private VehicleType type(VroomVehicle vehicle) {
    int end = vehicle.end() == null ? VehicleType.OPEN : problem.depot(vehicle.end());
    VehicleType type = vehicle.type(problem.dimensions, problem.depot(vehicle.start()), end);
    double driving = (double) vehicle.perHour() / VroomVehicle.SECONDS_PER_HOUR;
    double working = (double) vehicle.perTaskHour() / VroomVehicle.SECONDS_PER_HOUR;
    // Beside a matrix of costs the rate of driving is 1.
    return inMetres
        ? type.withCosts(
            type.fixedCost(),
            (double) vehicle.perKilometre() / METRES_PER_KILOMETRE,
            new TimeCosts(driving, working, 0))
        : type.withCosts(type.fixedCost(), driving, new TimeCosts(0, working, 0));
  }
}
