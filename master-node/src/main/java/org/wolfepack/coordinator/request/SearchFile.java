package org.wolfepack.coordinator.request;

import org.wolfepack.settings.Keyed;

/** The files in which a search can be recorded. */
public enum SearchFile implements Keyed {
  TRACE("--trace", "trace.json"),
  EVENTS("--events", "events.jsonl"),
  TREE("--tree", "tree.dot"),
  MASTER("--write-master", "master.mps");

  public final String option;

  /** Its name on a server. */
  public final String fileName;

  SearchFile(String option, String fileName) {
    this.option = option;
    this.fileName = fileName;
  }
}
