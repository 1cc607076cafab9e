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
import java.util.TreeSet;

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
        // The model of a CVRP holds nothing more.
        if (instance.model().namesVehicles()) writeModel(instance.model(), out);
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
