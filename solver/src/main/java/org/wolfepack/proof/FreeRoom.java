package org.wolfepack.proof;

import java.util.List;
import org.wolfepack.formulation.ProofText;
import org.wolfepack.master.Inequality;

/**
 * A row that says that no less than nothing is left of some room. Only bounds without an LP have
 * it.
 *
 * @param word its name in a certificate
 * @param indices the vehicle type or the dimension of load that it is about, if any
 */
public record FreeRoom(String word, List<Integer> indices) implements Inequality {
  /** The room of the whole fleet, in parts of what all customers ask for. So are the next two. */
  public static FreeRoom forStops() {
    return new FreeRoom("free-stops", List.of());
  }

  public static FreeRoom forDeliveries(int dimension) {
    return new FreeRoom("free-deliveries", List.of(dimension));
  }

  public static FreeRoom forPickups(int dimension) {
    return new FreeRoom("free-pickups", List.of(dimension));
  }

  /** The routes of one type, less the shares of the customers on them. */
  public static FreeRoom forShares(int type) {
    return new FreeRoom("free-shares", List.of(type));
  }

  @Override
  public double lower() {
    return 0;
  }

  @Override
  public double upper() {
    return Double.POSITIVE_INFINITY;
  }

  void state(ProofText text) {
    text.word(word);
    indices.forEach(text::number);
  }
}
