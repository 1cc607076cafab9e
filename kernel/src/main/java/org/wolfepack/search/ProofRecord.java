package org.wolfepack.search;

/**
 * One step towards a certificate. Steps name the regions that they hold in, so those of lost and
 * needless work do no harm, and the tree is picked from them at the end.
 *
 * @param region where it holds; the whole problem is {@link #WHOLE}
 * @param regionsLeft none for a bound, one after fixing, and two after a branch
 * @param firstLeft the first of those, which are numbered in a row
 * @param bound of a step that leaves none; infinite if it rules out every wanted solution
 * @param text as the certificate has it
 */
public record ProofRecord(long region, int regionsLeft, long firstLeft, double bound, byte[] text) {
  public static final long WHOLE = 0;

  /** For so long a node below the root records no bound, and must report none. */
  public static final long QUIET_NANOS = 500_000_000;
}
