package org.wolfepack.io.vroom;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.Unserved;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Schedule;
import org.wolfepack.problem.Site;

/** A plan in the layout of VROOM's output, in whole seconds and metres. */
public final class VroomResult {
  /** For a solve that ended with no plan, or whose instance is not VROOM's. */
  public static final String NO_PLAN =
      "{\"code\":1,\"error\":\"There is no plan in VROOM's layout.\"}";

  /** The fields of a route that the summary adds up. */
  private static final List<String> TOTALS =
      List.of("cost", "setup", "service", "duration", "waiting_time", "priority");

  private final VroomProblem problem;
  private final RoutingModel model;
  private final boolean hasDistances;

  private VroomResult(VroomProblem problem, RoutingModel model) {
    this.problem = problem;
    this.model = model;
    hasDistances = problem.hasDistances();
  }

  public static String text(VroomProblem problem, DayPlan plan) {
    return new VroomResult(problem, plan.model()).of(plan) + "\n";
  }

  private ObjectNode of(DayPlan plan) {
    ObjectNode top = JsonNodeFactory.instance.objectNode().put("code", 0);
    ObjectNode summary =
        top.putObject("summary")
            .put("routes", plan.routes().size())
            .put("unassigned", plan.unserved().size());
    ArrayNode unassigned = top.putArray("unassigned");
    for (Unserved stop : plan.unserved()) describe(unassigned.addObject(), stop.site());
    ArrayNode routes = top.putArray("routes");
    for (Itinerary route : plan.routes()) fill(routes.addObject(), route);
    for (String key : TOTALS) summary.put(key, sum(routes, key));
    if (hasDistances) summary.put("distance", sum(routes, "distance"));
    putLoads(
        summary,
        plan.routes().stream().flatMapToInt(route -> IntStream.of(route.stops())).toArray());
    summary.putArray("violations");
    return top;
  }

  private static long sum(ArrayNode objects, String key) {
    return objects.valueStream().mapToLong(each -> each.path(key).asLong()).sum();
  }

  private VroomJob describe(ObjectNode json, int site) {
    VroomJob job = problem.jobs.get(site - 1);
    json.put("type", "job").put("id", new BigInteger(job.fields().id()));
    job.fields().text("description").ifPresent(text -> json.put("description", text));
    job.location().addTo(json);
    return job;
  }

  private void fill(ObjectNode json, Itinerary route) {
    VroomVehicle vehicle =
        problem.vehicles.stream()
            .filter(each -> each.fields().id().equals(route.vehicle().name()))
            .findFirst()
            .orElseThrow();
    json.put("vehicle", new BigInteger(vehicle.fields().id()))
        .put("cost", Math.round(route.cost()));
    vehicle.fields().text("description").ifPresent(text -> json.put("description", text));
    ArrayNode steps = json.putArray("steps");
    addSteps(steps, route, vehicle);
    for (String key : List.of("setup", "service", "waiting_time")) json.put(key, sum(steps, key));
    for (String key : hasDistances ? List.of("duration", "distance") : List.of("duration"))
      json.set(key, steps.get(steps.size() - 1).get(key));
    json.put(
        "priority",
        IntStream.of(route.stops()).map(stop -> model.sites().get(stop).priority()).sum());
    putLoads(json, route.stops());
    json.putArray("violations");
  }

  /** As in VROOM, a vehicle leaves late rather than waits. */
  private void addSteps(ArrayNode steps, Itinerary route, VroomVehicle vehicle) {
    int[] walk = route.walk();
    VroomLegs legs = problem.legs(vehicle);
    int last = route.stops().length + (vehicle.end() == null ? 0 : 1);
    double now =
        Math.max(
            Schedule.of(model, route.route()).departure(),
            Objects.requireNonNull(route.schedule()).departure());
    double driven = 0;
    double metres = 0;
    for (int at = vehicle.start() == null ? 1 : 0; at <= last; at++) {
      int leg = walk[Math.max(0, at - 1)] * model.sites().size() + walk[at];
      now += legs.seconds()[leg];
      driven += legs.seconds()[leg];
      ObjectNode step =
          steps.addObject().put("arrival", Math.round(now)).put("duration", Math.round(driven));
      if (hasDistances) {
        metres += legs.metres()[leg];
        step.put("distance", Math.round(metres));
      }
      if (model.isDepot(walk[at])) {
        step.put("type", at == 0 ? "start" : "end")
            .put("setup", 0)
            .put("service", 0)
            .put("waiting_time", 0);
        Objects.requireNonNull(at == 0 ? vehicle.start() : vehicle.end()).addTo(step);
      } else {
        now = serve(step, vehicle, walk[at - 1], walk[at], now);
      }
      int served = Math.min(at, route.stops().length);
      putAmounts(step, "load", dimension -> model.onBoard(route.route(), dimension)[served]);
      step.putArray("violations");
    }
  }

  /** Returns when the job is done. */
  private double serve(ObjectNode step, VroomVehicle vehicle, int from, int site, double arrival) {
    VroomJob job = describe(step, site);
    long setup = problem.movesBetween(from, site) ? job.setup().on(vehicle) : 0;
    long service = job.service().on(vehicle);
    double start = Math.max(arrival, model.sites().get(site).ready());
    step.set("job", step.get("id"));
    step.put("setup", setup)
        .put("service", service)
        .put("waiting_time", Math.round(start) - Math.round(arrival));
    return start + (double) (setup + service);
  }

  private void putLoads(ObjectNode json, int[] stops) {
    List<Site> sites = IntStream.of(stops).mapToObj(model.sites()::get).toList();
    putAmounts(
        json,
        "delivery",
        dimension -> sites.stream().mapToLong(site -> site.delivery(dimension)).sum());
    putAmounts(
        json,
        "pickup",
        dimension -> sites.stream().mapToLong(site -> site.pickup(dimension)).sum());
  }

  private void putAmounts(ObjectNode json, String key, IntToLongFunction amount) {
    if (problem.dimensions > 0)
      IntStream.range(0, problem.dimensions).mapToLong(amount).forEach(json.putArray(key)::add);
  }
}
