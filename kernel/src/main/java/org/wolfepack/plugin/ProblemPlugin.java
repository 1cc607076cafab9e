package org.wolfepack.plugin;

import java.io.IOException;
import java.nio.file.Path;

/** A plug-in that defines a problem. */
public interface ProblemPlugin extends Plugin {
  /**
   * Reads one instance, in the coordinator's process only.
   *
   * @throws IllegalArgumentException if the file is faulty; users see the message
   */
  Model read(Path file) throws IOException;
}
