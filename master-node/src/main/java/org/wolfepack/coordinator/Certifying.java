package org.wolfepack.coordinator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.CheckpointOptions;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.Cutoff;
import org.wolfepack.search.Method;
import org.wolfepack.search.ProofJournal;

/** A solve's journal of steps, and the certificate that comes of it. */
final class Certifying {
  private Certifying() {}

  /**
   * Null if the solve needs none. One beside a checkpoint goes on for as long as that search does,
   * so that any later run can write the certificate.
   */
  static @Nullable ProofJournal journal(SolveRequest request) {
    Path certificate = request.certificate();
    CheckpointOptions saving = request.checkpoint();
    try {
      if (saving == null) return certificate == null ? null : ProofJournal.scratch(certificate);
      Path path = saving.directory().resolve("proof.journal");
      boolean resumes = Files.exists(saving.file());
      if (resumes && Files.exists(path)) return ProofJournal.resume(path);
      if (resumes && certificate != null)
        throw new SetupException(
            saving.directory()
                + ": this search was begun without --certificate, so its steps are not on record. Leave that out, or give another --checkpoint folder to start afresh.");
      Files.deleteIfExists(path);
      return certificate == null ? null : ProofJournal.create(path);
    } catch (IOException e) {
      throw new SetupException(
          "The steps for a certificate cannot be kept: " + AtomicFiles.describe(e) + ".", e);
    }
  }

  /** Writes the certificate, if one is wanted. A failure to is reported in the result. */
  static SolveResult write(
      SolveRequest request, SolveResult found, Cutoff cutoff, ProofJournal journal) {
    Path certificate = request.certificate();
    if (certificate == null) return found;
    boolean ended =
        found.status() != SolveResult.Status.FEASIBLE
            && found.status() != SolveResult.Status.UNKNOWN;
    try {
      Method.Finding finding =
          new Method.Finding(ended, found.solution(), found.lowerBound(), cutoff);
      request.method().certify(request.problem(), finding, journal, certificate);
      return found;
    } catch (InputException e) {
      return found.failing("The certificate could not be written: " + e.getMessage());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return found.failing(
          "The certificate could not be written: " + AtomicFiles.describe(e) + ".");
    }
  }
}
