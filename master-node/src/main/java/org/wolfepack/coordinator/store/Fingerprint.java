package org.wolfepack.coordinator.store;

import java.io.BufferedOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.TreeSet;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RichModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.VehicleType;

/** The digest by which a checkpoint knows its instance. */
final class Fingerprint {
  private Fingerprint() {}

  /** Covers all that decides which routes are feasible and what they cost, and no name. */
  static byte[] of(Instance instance) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(
                  new DigestOutputStream(OutputStream.nullOutputStream(), digest)))) {
        Fields.writeDoubles(instance.costs(), out);
        Fields.writeLongs(instance.demands().amounts(), out);
        out.writeLong(instance.capacity());
        DurationLimit limit = instance.durationLimit();
        if (limit != null) {
          out.writeDouble(limit.max());
          Fields.writeDoubles(limit.serviceTimes(), out);
        }
        RichModel model = instance.model();
        if (model != null) writeModel(model, out);
      }
      return digest.digest();
    } catch (NoSuchAlgorithmException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void writeModel(RichModel model, DataOutput out) throws IOException {
    Fields.writeDoubles(model.distances(), out);
    Fields.writeDoubles(model.times(), out);
    for (Site site : model.sites()) {
      out.writeLong(site.volume());
      Fields.writeDoubles(new double[] {site.ready(), site.due(), site.service()}, out);
      out.writeUTF(String.join(" ", new TreeSet<>(site.skills())));
    }
    for (VehicleType type : model.types()) {
      Fields.writeLongs(
          new long[] {type.count(), type.capacity(), type.volume(), type.start(), type.end()}, out);
      Fields.writeDoubles(
          new double[] {
            type.fixedCost(),
            type.distanceCost(),
            type.ready(),
            type.due(),
            type.maxDuration(),
            type.maxDistance()
          },
          out);
      out.writeUTF(String.join(" ", new TreeSet<>(type.skills())));
    }
  }
}
