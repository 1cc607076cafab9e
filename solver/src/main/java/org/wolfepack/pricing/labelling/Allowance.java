package org.wolfepack.pricing.labelling;

import org.wolfepack.pricing.Resource;

/**
 * A limit on something that adds up along a route, as paths in one direction use it.
 *
 * @param field where a label holds at least what its path has used
 * @param spansWaiting whether it is the time from departure to end, rather than a sum over steps
 */
record Allowance(Resource resource, long capacity, int field, boolean spansWaiting) {
  Allowance(Resource resource, int field) {
    this(resource, resource.capacity(), field, false);
  }

  /** What a step takes, with the visit to its head. */
  long use(int tail, int head, boolean backward) {
    if (spansWaiting) return 0;
    return (backward ? resource.on(head, tail) : resource.on(tail, head)) + resource.at(head);
  }
}
