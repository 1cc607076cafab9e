package org.wolfepack.parallel;

import java.util.List;

/** Does every job on the threads of this process. */
public record LocalJobRunner(ComputeContext compute) implements JobRunner {
  @Override
  public <R> List<R> divide(Job<R> job) {
    return List.of(job.run(compute, Exchange.ALONE));
  }

  @Override
  public <R> List<R> each(List<? extends Job<R>> jobs) {
    return compute.team().map(jobs.size(), at -> jobs.get(at).run(compute, Exchange.ALONE));
  }

  @Override
  public int width() {
    return compute.team().threads();
  }
}
