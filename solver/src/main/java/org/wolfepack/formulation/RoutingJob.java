package org.wolfepack.formulation;

import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;

/** A job on an instance of routing. */
public interface RoutingJob<R> extends Job<R> {
  R run(RoutingContext compute, Exchange exchange);

  @Override
  default R run(ComputeContext compute, Exchange exchange) {
    return run(RoutingContext.of(compute), exchange);
  }
}
