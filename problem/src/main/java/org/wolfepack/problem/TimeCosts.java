package org.wolfepack.problem;

/** What a vehicle costs for each unit of the model's time, by what it is doing. */
public record TimeCosts(double driving, double service, double waiting) {
  public static final TimeCosts FREE = new TimeCosts(0, 0, 0);

  /** One rate from departure to end, as for a driver who is paid by the hour. */
  public static TimeCosts throughout(double rate) {
    return new TimeCosts(rate, rate, rate);
  }

  public boolean areFree() {
    return driving == 0 && service == 0 && waiting == 0;
  }
}
