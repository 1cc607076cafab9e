package org.wolfepack.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where {@code bench} has its solves done. */
public interface SolveRunner {
  /**
   * Empty if {@link #stop} cut the solve short. Its progress goes to {@code log}, if any. A solve
   * that runs far past {@code limit} may be taken to hang.
   */
  Optional<SolveProcesses.ProcessEnd> run(
      Path instance, List<String> options, @Nullable Path log, @Nullable Duration limit)
      throws IOException, InterruptedException;

  /** Ends the running solves and starts no more. */
  void stop();
}
