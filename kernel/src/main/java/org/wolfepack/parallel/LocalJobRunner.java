package org.wolfepack.parallel;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Does every job on the threads of this process. */
public record LocalJobRunner(ComputeContext compute) implements JobRunner {
  @Override
  public <R> List<R> divide(Job<R> job) {
    return List.of(job.run(compute, Exchange.ALONE));
  }

  @Override
  public <R> List<R> each(List<? extends Job<R>> jobs) {
    Map<Integer, R> results = new ConcurrentHashMap<>();
    compute
        .team()
        .forEach(jobs.size(), j -> results.put(j, jobs.get(j).run(compute, Exchange.ALONE)));
    return List.copyOf(new TreeMap<>(results).values());
  }

  @Override
  public int width() {
    return compute.team().threads();
  }
}
