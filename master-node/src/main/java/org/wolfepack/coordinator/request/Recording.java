package org.wolfepack.coordinator.request;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Which files a search writes about itself. None of them changes the search.
 *
 * @param fixedCost of a part of the problem that is not searched; the files add it to costs and
 *     bounds
 */
public record Recording(Map<SearchFile, Path> files, Provenance provenance, double fixedCost) {
  public static final Recording NONE = new Recording(Map.of(), new Provenance("", 0, List.of()), 0);
}
