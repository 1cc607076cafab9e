package org.wolfepack.cli.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.machines.MachineState;

/** What a server shows. Thread-safe. */
public interface Board {
  /** In the order in which they came. */
  List<WatchedSolve> solves();

  Optional<WatchedSolve> find(String id);

  List<MachineState> machines();

  /** Where new solves are taken; empty if none are. */
  Optional<Counter> counter();

  /** Takes solves, and removes ended ones. Each method throws {@link Refusal} if it will not. */
  interface Counter {
    /** Where uploads wait. Throws if the queue is full, before any is read. */
    Path uploads();

    /**
     * Returns the solve's id, once it is safely stored.
     *
     * @param key the same for every try at one request, which is then taken once
     */
    String submit(Submission submission, @Nullable String key)
        throws IOException, InterruptedException;

    void delete(String id) throws IOException;
  }
}
