package org.wolfepack.heuristic;

/** Gives routes a better vehicle: a spare one, or that of another route in exchange. */
record Retyping(Plan plan) {
  void improveEdited() {
    for (int e = plan.editedCount - 1; e >= 0; e--) improve(plan.edited[e]);
  }

  void improve(int r) {
    if (plan.spare.length == 1 || plan.routes[r].size == 0) return;
    for (SearchVehicle vehicle : plan.model.vehicles) {
      if (plan.spare[vehicle.type()] > 0) tryChange(r, vehicle);
    }
    for (int s = 0; s < plan.slots; s++) {
      PlanRoute other = plan.routes[s];
      if (other.size > 0 && plan.spare[other.vehicle.type()] == 0) tryExchange(r, s);
    }
  }

  private void tryChange(int r, SearchVehicle vehicle) {
    PlanRoute route = plan.routes[r];
    SearchVehicle own = route.vehicle;
    double before = plan.value(route);
    if (vehicle.type() == own.type() || atBest(route, vehicle) >= before) return;
    plan.assign(r, vehicle);
    if (plan.value(route) >= before) plan.assign(r, own);
  }

  private void tryExchange(int r, int s) {
    PlanRoute a = plan.routes[r];
    PlanRoute b = plan.routes[s];
    if (a.vehicle.type() == b.vehicle.type()) return;
    double before = plan.value(a) + plan.value(b);
    if (atBest(a, b.vehicle) + atBest(b, a.vehicle) >= before) return;
    exchange(r, s);
    if (plan.value(a) + plan.value(b) >= before) exchange(r, s);
  }

  private void exchange(int r, int s) {
    SearchVehicle vehicle = plan.routes[r].vehicle;
    plan.assign(r, plan.routes[s].vehicle);
    plan.assign(s, vehicle);
  }

  /** A route's value with another vehicle, if that breaks no limit but on what it carries. */
  private double atBest(PlanRoute route, SearchVehicle vehicle) {
    plan.work += 2;
    return vehicle.cost(route.onward(vehicle.start(), 1, route.legs[0], vehicle.end()))
        + plan.burden(vehicle, route.load, route.volume());
  }
}
