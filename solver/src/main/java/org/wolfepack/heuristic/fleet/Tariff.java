package org.wolfepack.heuristic.fleet;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wolfepack.heuristic.Penalty;
import org.wolfepack.problem.VehicleType;

/** What a trip costs, with penalties on the limits that it breaks. They follow the search. */
final class Tariff {
  /** The share of moves that should end within each limit. */
  private static final double WITHIN = 0.5;

  private static final int LOAD = 1;
  private static final int VOLUME = 2;
  private static final int DISTANCE = 4;
  private static final int TIME = 8;

  final Penalty lateness = new Penalty();
  private final Penalty load = new Penalty();
  private final Penalty volume = new Penalty();
  private final Penalty distance = new Penalty();
  private final FleetData data;

  /** At first, breaking a limit by a typical customer's worth costs a few legs. */
  Tariff(FleetData data, double legCost, double legLength, double legTime) {
    this.data = data;
    double fixed =
        Stream.of(data.types).mapToDouble(type -> type.given().fixedCost()).max().orElse(0);
    double unit = legCost + fixed / 10;
    load.calibrate(unit, (double) LongStream.of(data.demands).sum() / data.customers, 0);
    volume.calibrate(unit, (double) LongStream.of(data.volumes).sum() / data.customers, 0);
    distance.calibrate(unit, legLength, 0);
    lateness.calibrate(unit, legTime, 0);
  }

  /** Without penalties. */
  double cost(Trip trip) {
    VehicleType type = data.types[trip.type].given();
    return trip.size == 0 ? 0 : type.fixedCost() + type.distanceCost() * trip.distance;
  }

  double value(Trip trip) {
    return trip.size == 0
        ? 0
        : value(trip.type, trip.distance, trip.load, trip.volume) + lateness.ofUnits(trip.lateness);
  }

  /** With all penalties but that on time. */
  double value(int type, double length, long weight, long bulk) {
    VehicleType given = data.types[type].given();
    return given.fixedCost()
        + given.distanceCost() * length
        + overLength(type, length)
        + load.ofUnits(weight - given.capacity())
        + volume.ofUnits(bulk - given.volume());
  }

  double overLength(int type, double length) {
    return distance.of(length - data.types[type].maxDistance());
  }

  /** The limits that a trip breaks, as bits. */
  int breaches(Trip trip) {
    FleetData.TypeData type = data.types[trip.type];
    return (trip.load > type.given().capacity() ? LOAD : 0)
        | (trip.volume > type.given().volume() ? VOLUME : 0)
        | (trip.distance > type.maxDistance() ? DISTANCE : 0)
        | (trip.lateness > 0 ? TIME : 0);
  }

  /** Notes what the current solution breaks, and keeps the search crossing each limit. */
  void steer(int breaches) {
    load.steer((breaches & LOAD) == 0, WITHIN);
    volume.steer((breaches & VOLUME) == 0, WITHIN);
    distance.steer((breaches & DISTANCE) == 0, WITHIN);
    lateness.steer((breaches & TIME) == 0, WITHIN);
  }

  /** Charges so many times the first rates from now on. */
  void charge(double factor) {
    for (Penalty penalty : List.of(load, volume, distance, lateness)) penalty.charge(factor);
  }
}
