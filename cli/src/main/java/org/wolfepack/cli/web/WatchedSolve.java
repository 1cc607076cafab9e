package org.wolfepack.cli.web;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.answer.LiveSolve;

/** One solve, as the API shows it. Thread-safe. */
public interface WatchedSolve {
  /**
   * The names of its files, beside those of {@link org.wolfepack.cli.answer.PlanFile} and {@link
   * org.wolfepack.coordinator.request.SearchFile}.
   */
  String STATE = "solve.json";

  String SEARCH = "search.json";
  String CERTIFICATE = "certificate";

  Brief brief();

  /** The solve while it runs. */
  @Nullable LiveSolve live();

  /** A file of the solve as it stands; null if it has none of that name. */
  @Nullable InputStream open(String name) throws IOException;

  /** Returns when it has ended, or after so long. */
  void awaitEnd(Duration longest) throws InterruptedException;

  /** Ends it as a time limit would. */
  void cancel();
}
