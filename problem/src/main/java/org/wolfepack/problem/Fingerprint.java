package org.wolfepack.problem;

import java.io.BufferedOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** The digest by which a checkpoint or a certificate knows its instance. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Covers all that decides which routes are feasible and what they cost, and no name. */
  public static byte[] of(Instance instance) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest);
      try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(sink))) {
        writeDoubles(out, instance.costs());
        writeLongs(out, instance.demands().amounts());
        out.writeLong(instance.capacity());
        DurationLimit limit = instance.durationLimit();
        if (limit != null) {
          out.writeDouble(limit.max());
          writeDoubles(out, limit.serviceTimes());
        }
        // The model of a CVRP holds nothing more, unless its limit on time is not one on costs, as
        // where stops are optional.
        RoutingModel model = instance.model();
        if (model.namesVehicles()
            || (limit == null && Double.isFinite(model.types().get(0).maxDuration())))
          writeModel(model, out);
        writeAdditions(model, out);
      }
      return digest.digest();
    } catch (NoSuchAlgorithmException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void writeModel(RoutingModel model, DataOutput out) throws IOException {
    writeDoubles(out, model.distances());
    writeDoubles(out, model.times());
    for (Site site : model.sites()) {
      out.writeLong(site.volume());
      writeDoubles(out, site.ready(), site.due(), site.service());
      out.writeUTF(String.join(" ", new TreeSet<>(site.skills())));
    }
    for (VehicleType type : model.types()) {
      writeLongs(out, type.count(), type.capacity(), type.volume(), type.start(), type.end());
      writeDoubles(
          out,
          type.fixedCost(),
          type.distanceCost(),
          type.ready(),
          type.due(),
          type.maxDuration(),
          type.maxDistance());
      out.writeUTF(String.join(" ", new TreeSet<>(type.skills())));
    }
  }

  /**
   * Only what is used is written, so that a problem without it keeps the digest that stored files
   * have.
   */
  private static void writeAdditions(RoutingModel model, DataOutput out) throws IOException {
    Coverage quota = model.quota();
    for (int at = 1; at <= model.customers(); at++) {
      Site site = model.sites().get(at);
      if (site.isOptional())
        writeEntry(out, "penalty", at, Double.doubleToLongBits(site.penalty()));
      if (quota.priority() > 0) writeEntry(out, "priority", at, site.priority());
      writeAmounts(out, "pickups", at, site.pickups());
      writeAmounts(out, "demands", at, site.furtherDemands());
    }
    for (int at = 0; at < model.types().size(); at++) {
      VehicleType type = model.types().get(at);
      TimeCosts rates = type.timeCosts();
      if (type.profile() > 0) writeEntry(out, "profile", at, type.profile());
      writeAmounts(out, "capacities", at, type.furtherCapacities());
      if (type.maxStops() != VehicleType.UNLIMITED) writeEntry(out, "stops", at, type.maxStops());
      if (Double.isFinite(type.maxDriving()))
        writeEntry(out, "driving", at, Double.doubleToLongBits(type.maxDriving()));
      if (!rates.areFree())
        writeEntry(
            out,
            "rates",
            at,
            DoubleStream.of(rates.driving(), rates.service(), rates.waiting())
                .mapToLong(Double::doubleToLongBits)
                .toArray());
      for (int customer = 1; customer <= model.customers(); customer++) {
        Set<String> tied = model.sites().get(customer).vehicles();
        if (!tied.isEmpty() && !tied.contains(type.name())) writeEntry(out, "barred", at, customer);
      }
    }
    for (TravelProfile profile : model.profiles()) {
      writeDoubles(out, profile.distances());
      writeDoubles(out, profile.times());
    }
    if (model.backhauls() != Backhauls.MIXED) out.writeUTF(model.backhauls().name());
    if (!quota.equals(Coverage.NONE)) writeEntry(out, "quota", 0, quota.priority(), quota.stops());
  }

  private static void writeAmounts(DataOutput out, String key, int owner, List<Long> amounts)
      throws IOException {
    if (!amounts.isEmpty())
      writeEntry(out, key, owner, amounts.stream().mapToLong(Long::longValue).toArray());
  }

  private static void writeEntry(DataOutput out, String key, int owner, long... values)
      throws IOException {
    out.writeUTF(key);
    out.writeInt(owner);
    writeLongs(out, values);
  }

  /** The same as one word, which also names the least and the most routes. */
  public static String withFleet(Instance instance) {
    String digest = HexFormat.of().formatHex(of(instance));
    return digest + "-" + instance.minRoutes() + "-" + instance.maxRoutes();
  }

  private static void writeLongs(DataOutput out, long... values) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(values.length, Long.BYTES));
    out.writeInt(values.length);
    buffer.asLongBuffer().put(values);
    out.write(buffer.array());
  }

  private static void writeDoubles(DataOutput out, double... values) throws IOException {
    writeLongs(out, Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray());
  }
}
