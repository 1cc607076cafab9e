package org.wolfepack.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.ProofText;
import org.wolfepack.formulation.Walks;
import org.wolfepack.io.text.PendingFile;
import org.wolfepack.pricing.Addresses;
import org.wolfepack.problem.CostRange;
import org.wolfepack.problem.Fingerprint;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Cutoff;
import org.wolfepack.search.Method;
import org.wolfepack.search.ProofJournal;
import org.wolfepack.search.ProofRecord;

/**
 * Writes the certificate of a result: the shortest tree among the journal's steps that proves it.
 */
public final class CertificateFile {
  private static final int VERSION = 2;

  /** The first step of a region's proof, and the length of all of it. */
  private record Subtree(ProofJournal.Filed first, long bytes) {}

  private CertificateFile() {}

  private static String claim(Method.Finding result) {
    if (!result.ended()) return "bound";
    if (result.solution() != null) return "optimal";
    return result.cutoff().exact() == null ? "infeasible" : "above-bound";
  }

  public static void write(
      Path path, Instance instance, Method.Finding result, ProofJournal journal)
      throws IOException {
    Cutoff cutoff = result.cutoff();
    DoublePredicate enough =
        bound ->
            cutoff.prunes(bound)
                || (!result.ended() && cutoff.roundUp(bound) >= result.lowerBound());
    Map<Long, Subtree> proofs = enough.test(0) ? Map.of() : shortest(journal.steps(), enough);
    if (!enough.test(0) && !proofs.containsKey(ProofRecord.WHOLE))
      throw new IOException("the steps on record do not cover the whole search");
    try (PendingFile pending = PendingFile.open(path)) {
      GZIPOutputStream out = new QuickGzip(pending.stream());
      out.write(head(instance, result));
      if (proofs.isEmpty()) out.write(trivialStep(instance));
      else writeTree(proofs, journal, out);
      out.write(new ProofText().word("end").toBytes());
      out.finish();
      pending.commit();
    }
  }

  /**
   * By region. A step comes after the one that made its region, so one pass from the end is enough.
   */
  private static Map<Long, Subtree> shortest(
      List<ProofJournal.Filed> steps, DoublePredicate enough) {
    Map<Long, Subtree> proofs = new HashMap<>();
    for (int at = steps.size() - 1; at >= 0; at--) {
      ProofJournal.Filed step = steps.get(at);
      boolean proves = step.regionsLeft() > 0 || enough.test(step.bound());
      long bytes = step.length();
      for (int side = 0; side < step.regionsLeft(); side++) {
        Subtree below = proofs.get(step.firstLeft() + side);
        if (below == null) proves = false;
        else bytes += below.bytes;
      }
      if (proves)
        proofs.merge(
            step.region(),
            new Subtree(step, bytes),
            (one, other) -> one.bytes <= other.bytes ? one : other);
    }
    return proofs;
  }

  private static void writeTree(Map<Long, Subtree> proofs, ProofJournal journal, OutputStream out)
      throws IOException {
    Deque<Long> regions = new ArrayDeque<>(List.of(ProofRecord.WHOLE));
    while (!regions.isEmpty()) {
      ProofJournal.Filed step = Objects.requireNonNull(proofs.get(regions.pop())).first;
      out.write(journal.text(step));
      for (int side = step.regionsLeft() - 1; side >= 0; side--)
        regions.push(step.firstLeft() + side);
    }
  }

  private static byte[] head(Instance instance, Method.Finding result) {
    String claim = claim(result);
    double bound = result.lowerBound();
    Solution solution = Walks.solution(result.solution());
    ProofText text = new ProofText().word("wolfepack-certificate").number(VERSION).endLine();
    text.word("problem").word(Fingerprint.withFleet(instance)).endLine().word("claim").word(claim);
    if (claim.equals("above-bound")) text.real(bound);
    if (claim.equals("bound"))
      text.real(bound - (instance.hasIntegralCosts() ? 0 : blur(instance)));
    text.endLine().word("solution").number(solution == null ? 0 : 1);
    if (solution != null) {
      text.number(solution.routes().size()).endLine();
      for (Route route : solution.routes()) text.route(route).endLine();
    }
    text.endLine().word("order").number(instance.costRange().wide() ? 1 : 0);
    return text.endLine().word("addresses").list(new Addresses(instance).firsts()).toBytes();
  }

  /**
   * What the checker adds to a bound for the rounding in the order of paths, where it may matter.
   */
  private static double blur(Instance instance) {
    double most = 0;
    for (int type = 0; type < instance.typeCount(); type++) {
      CostRange range = instance.ofType(type).costRange();
      most = Math.max(most, range.dearest() * (range.wide() ? 0x1p-119 : 0x1p-59));
    }
    return most * instance.size() * instance.size();
  }

  /** The whole proof of a claim that follows from costs never being negative. */
  private static byte[] trivialStep(Instance instance) {
    return new StepWriter(instance, new DurationSeparator(instance))
        .close(RowPrices.ofEntering(new double[instance.size()]));
  }

  /** The solve waits for this, and prices hardly compress at any level. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
