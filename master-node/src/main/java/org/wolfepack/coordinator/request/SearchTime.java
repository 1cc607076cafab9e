package org.wolfepack.coordinator.request;

import org.jspecify.annotations.Nullable;

/**
 * The time of a search, without start-up and the wait for workers. The history, the timelines and
 * the trace go by this clock.
 *
 * @param hash for a simulated search, a digest of what each task did and when; otherwise null
 */
public record SearchTime(double seconds, @Nullable String hash) {
  public static final SearchTime NONE = new SearchTime(0, null);

  public boolean isSimulated() {
    return hash != null;
  }

  /** That of this search and then another. */
  public SearchTime then(SearchTime next) {
    String both = hash == null || next.hash == null ? next.hash : hash + "-" + next.hash;
    return new SearchTime(seconds + next.seconds, both);
  }
}
