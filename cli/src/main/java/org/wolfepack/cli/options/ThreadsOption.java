package org.wolfepack.cli.options;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** How many threads a process computes on. */
public final class ThreadsOption {
  private static final int MAX_THREADS = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Threads.class,
      description = "Computing threads in this process; default all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  public int count() {
    return threads;
  }

  static final class Threads implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) Converters.whole(text, 0, MAX_THREADS);
    }
  }
}
