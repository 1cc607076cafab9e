package org.wolfepack.pricing.labelling;

import org.wolfepack.pricing.Resource;

/**
 * A limit on something that adds up along a route, as paths in one direction use it.
 *
 * @param field where a label holds at least what its path has used
 */
record Allowance(Resource resource, int field) {
  long capacity() {
    return resource.capacity();
  }

  /** What a step takes, with the visit to its head. */
  long use(int tail, int head, boolean backward) {
    return (backward ? resource.on(head, tail) : resource.on(tail, head)) + resource.at(head);
  }
}
