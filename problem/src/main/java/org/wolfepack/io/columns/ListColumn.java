package org.wolfepack.io.columns;

import java.util.List;

/** The columns of a list of legs, with the headings of QGIS and ArcGIS. */
public enum ListColumn implements ColumnRole {
  FROM("(from|origin|source) ?name", "(from|origin|source|origen|input|in)( ?(id|oid|fid))?"),
  TO("(to|destination|target) ?name", "(to|destination|dest|target|destino|near)( ?(id|oid|fid))?"),
  DISTANCE(
      "(distance|dist|distancia|cost|km|miles|meters|metres)( \\w+)?",
      "(total|near) (distance|dist|length|kilomet(er|re)s|km|miles|met(er|re)s)( \\w+)?",
      "total cost"),
  TIME(
      "(total )?((travel|drive|driving|truck|walk) ?)?(time|duration|minutes|mins?|seconds|hours)( \\w+)?",
      "(total )?cost|value|distance");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is unmodifiable.
  private final List<String> headings;

  ListColumn(String... headings) {
    this.headings = List.of(headings);
  }

  @Override
  public List<String> headings() {
    return headings;
  }
}
