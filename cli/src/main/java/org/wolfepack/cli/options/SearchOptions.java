package org.wolfepack.cli.options;

import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Method;
import picocli.CommandLine.Mixin;

/**
 * How to search, whatever the instance. {@code bench} passes every option here on to its solves.
 */
public final class SearchOptions {
  @Mixin public LimitOptions limits = new LimitOptions();
  @Mixin public ThreadsOption threads = new ThreadsOption();
  @Mixin public TuningOptions tuning = new TuningOptions();
  @Mixin public ListenOptions listen = new ListenOptions();
  @Mixin public MethodOptions methods = new MethodOptions();

  /** The method that was asked for, which must not exclude {@code audited}. */
  public Method method(@Nullable Solution audited) {
    return methods.method(audited);
  }
}
