package org.wolfepack.proof;

import org.jspecify.annotations.Nullable;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.ProofText;
import org.wolfepack.pricing.Addresses;
import org.wolfepack.problem.CostRange;
import org.wolfepack.problem.Fingerprint;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

/** The parts of a certificate that are not steps of the search. */
final class ProofHead {
  private static final int VERSION = 2;

  private ProofHead() {}

  /**
   * @param claim optimal, infeasible, above-bound or bound
   * @param bound of the last two
   */
  static byte[] of(Instance instance, String claim, double bound, @Nullable Solution solution) {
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
  static byte[] trivialStep(Instance instance) {
    return new StepWriter(instance, new DurationSeparator(instance))
        .close(RowPrices.ofEntering(new double[instance.size()]));
  }

  static byte[] end() {
    return new ProofText().word("end").toBytes();
  }
}
