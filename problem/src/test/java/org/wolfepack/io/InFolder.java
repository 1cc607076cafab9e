package org.wolfepack.io;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test its own folder of samples. */
abstract class InFolder {
  Samples samples;

  @BeforeEach
  final void makeFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }
}
