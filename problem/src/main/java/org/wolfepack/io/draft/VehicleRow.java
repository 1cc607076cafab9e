package org.wolfepack.io.draft;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.OpenHours;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.VehicleType;

/** One row of a fleet as a reader found it. Depots are sites in file order. */
public final class VehicleRow {
  public final Token place;
  public String name;

  public int count = VehicleType.UNLIMITED;
  public int start;
  public int end;

  /** Null for no limit. */
  public @Nullable Token capacity;

  public @Nullable Token volume;
  public double fixedCost;
  public double distanceCost = 1;
  public double hourlyCost;
  public int maxStops = VehicleType.UNLIMITED;
  public double maxDriving = Double.POSITIVE_INFINITY;
  public OpenHours hours = new OpenHours();
  public double maxDuration = Double.POSITIVE_INFINITY;
  public double maxDistance = Double.POSITIVE_INFINITY;
  public Set<String> skills = Set.of();

  public VehicleRow(Token place, String name, int depot) {
    this.place = place;
    this.name = name;
    start = depot;
    end = depot;
  }

  /** One of its values in a message, such as "the count of vehicle 2". */
  public String its(String value) {
    return "the " + value + " of vehicle " + Figures.id(name);
  }
}
