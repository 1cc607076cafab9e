package org.wolfepack.search;

/** A step wrongly excluded the audited solution. It ends the solve and is never retried. */
public final class AuditFailure extends RuntimeException {
  public AuditFailure(String message) {
    super(message);
  }
}
