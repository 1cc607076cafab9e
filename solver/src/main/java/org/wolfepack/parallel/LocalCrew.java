package org.wolfepack.parallel;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Does every job on the threads of this process. */
public record LocalCrew(Workplace workplace) implements Crew {
  @Override
  public <R> List<R> divide(Job<R> job) {
    return List.of(job.run(workplace, Exchange.ALONE));
  }

  @Override
  public <R> List<R> each(List<? extends Job<R>> jobs) {
    Map<Integer, R> results = new ConcurrentHashMap<>();
    workplace
        .team()
        .forEach(jobs.size(), j -> results.put(j, jobs.get(j).run(workplace, Exchange.ALONE)));
    return List.copyOf(new TreeMap<>(results).values());
  }

  @Override
  public int width() {
    return workplace.team().threads();
  }
}
