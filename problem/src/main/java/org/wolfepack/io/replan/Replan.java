package org.wolfepack.io.replan;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.PlanChanges;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.io.plan.Unserved;
import org.wolfepack.io.plan.VehiclePool;
import org.wolfepack.io.plan.WrittenRoute;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Coverage;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Vehicle;

/**
 * A day that may have begun. The search sees only its {@link #rest}, and its routes are then put
 * beside those that were kept. With no earlier plan, the rest is the whole day.
 */
public final class Replan {
  private final Instance whole;
  private final InputDetails details;

  /** Null if there is no earlier plan. */
  private final @Nullable List<WrittenRoute> earlier;

  private final List<Integer> keptNumbers = new ArrayList<>();
  private final List<Itinerary> kept = new ArrayList<>();
  private final Remainder remainder;

  /**
   * Reads the earlier plan.
   *
   * @param file the instance's, to blame in a refusal
   * @throws InputException if the options do not fit the problem
   */
  public Replan(Instance whole, InputDetails details, ReplanOptions options, Path file) {
    this.whole = whole;
    this.details = details;
    Path initial = options.initial();
    earlier =
        initial != null
            ? read(initial, whole, !options.keep().isEmpty())
            : options.own().isEmpty() ? null : options.own();
    VehiclePool vehicles = new VehiclePool(whole.model());
    List<Route> gone =
        initial == null ? List.of() : keep(options.keep(), Token.of(initial), vehicles);
    double now =
        options.now() == null ? 0 : Now.of(Token.of(file).with(options.now()), whole.model());
    remainder = Remainder.of(whole, gone, vehicles.free(), now);
  }

  private static List<WrittenRoute> read(Path file, Instance whole, boolean keeps) {
    SolutionFile plan = SolutionFile.readOutdated(file, whole);
    boolean hasNames = plan.written().stream().anyMatch(route -> !route.unknown().isEmpty());
    // A number that is out of range shows that the others have moved too.
    boolean renumbered =
        plan.routes().stream()
            .flatMapToInt(route -> IntStream.of(route.stops()))
            .anyMatch(stop -> stop < 1 || stop > whole.customers());
    if (renumbered || (hasNames ? plan.routes().isEmpty() : !plan.faults().isEmpty()))
      throw new InputException(
          file,
          "not a solution of " + whole.name() + ": " + plan.faultsAgainst(whole).get(0) + ".");
    if (keeps) KeptRoutes.checkNumbering(whole, plan, Token.of(file));
    return plan.written();
  }

  private List<WrittenRoute> written() {
    return Objects.requireNonNullElse(earlier, List.of());
  }

  /**
   * Returns the routes, with any whose stops were all cancelled, since those vehicles have left
   * too.
   */
  private List<Route> keep(List<String> names, Token file, VehiclePool vehicles) {
    int[] numbers = WrittenRoute.numbers(written());
    int[] positions =
        names.stream()
            .mapToInt(name -> position(file.with(name.strip())))
            .distinct()
            .sorted()
            .toArray();
    List<WrittenRoute> routes = IntStream.of(positions).mapToObj(written()::get).toList();
    KeptRoutes.check(whole, routes, file);
    List<Vehicle> drivers = vehicles.take(routes);
    for (int at = 0; at < positions.length; at++) {
      Route route = routes.get(at).route();
      keptNumbers.add(numbers[positions[at]]);
      if (route.stops().length > 0)
        kept.add(Itinerary.of(whole, numbers[positions[at]], route, drivers.get(at)));
    }
    return routes.stream().map(WrittenRoute::route).toList();
  }

  /** By its own name, or by a vehicle that drives no other route. */
  private int position(Token wanted) {
    List<String> names = written().stream().map(WrittenRoute::name).toList();
    if (names.contains(wanted.text())) return names.indexOf(wanted.text());
    List<String> vehicles = written().stream().map(WrittenRoute::vehicle).toList();
    if (!wanted.isEmpty() && Collections.frequency(vehicles, wanted.text()) == 1)
      return vehicles.indexOf(wanted.text());
    throw wanted.refuse(
        "--keep names the route %s, but the routes are %s.", wanted, Token.quote(names));
  }

  /** The problem that is left to solve. */
  public Instance rest() {
    return remainder.instance();
  }

  public Instance whole() {
    return whole;
  }

  /** What the routes that were kept cost together. */
  public double keptCost() {
    return kept.stream()
        .map(route -> BigDecimal.valueOf(route.cost()))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  /** What they achieve, by {@link ServiceLevel}. */
  public double[] keptLevels() {
    Coverage served =
        Coverage.servedBy(whole.model(), kept.stream().map(Itinerary::route).toList());
    return new double[] {(double) served.priority(), served.stops(), keptCost()};
  }

  /**
   * The earlier plan as a solution of the rest; null if there is none, or it cannot be repaired.
   */
  public @Nullable List<Route> start() {
    if (earlier == null) return null;
    return PlanRepair.of(
        rest(),
        earlier.stream().map(route -> remainder.within(route.route())).toList(),
        details.servesMost());
  }

  /** The whole day's plan, given a solution of the rest and the cost of both together. */
  public DayPlan plan(Solution solution, double cost) {
    DayPlan own = DayPlan.of(rest(), details, solution);
    if (earlier == null) return own;
    List<Route> routes = solution.routes().stream().map(remainder::inWhole).toList();
    List<WrittenRoute> named = new Succession(earlier, keptNumbers).name(routes);
    List<Vehicle> vehicles = new VehiclePool(rest().model()).take(named);
    List<Itinerary> all = new ArrayList<>(kept);
    for (int at = 0; at < routes.size(); at++) {
      Itinerary timed = own.routes().get(at);
      int number = Integer.parseInt(named.get(at).name());
      all.add(
          new Itinerary(
              whole.model(),
              number,
              routes.get(at),
              vehicles.get(at),
              timed.cost(),
              timed.schedule()));
    }
    all.sort(Comparator.comparingInt(Itinerary::number));
    List<Unserved> unserved =
        own.unserved().stream()
            .map(stop -> new Unserved(remainder.sites()[stop.site()], stop.id(), stop.reason()))
            .toList();
    return new DayPlan(
        whole,
        details,
        all,
        unserved,
        cost,
        PlanChanges.between(earlier, all, keptNumbers, whole.model()));
  }
}
