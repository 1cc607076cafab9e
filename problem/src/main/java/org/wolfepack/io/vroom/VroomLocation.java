package org.wolfepack.io.vroom;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.Token;

/**
 * A place, as a job or a vehicle gives it.
 *
 * @param index its row in the matrices
 * @param point its longitude and latitude; empty if they are not given
 * @param source where it stands, with its name for a refusal
 */
record VroomLocation(@Nullable Integer index, List<Double> point, Token source) {
  /** The same for two that are one place. */
  Object key() {
    return index == null ? point : index;
  }

  String label() {
    return "location " + (index == null ? point.get(0) + "," + point.get(1) : index);
  }

  void addTo(ObjectNode json) {
    if (!point.isEmpty()) json.putArray("location").add(point.get(0)).add(point.get(1));
    if (index != null) json.put("location_index", index);
  }
}
