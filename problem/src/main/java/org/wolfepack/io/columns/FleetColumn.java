package org.wolfepack.io.columns;

import java.util.List;

/** The columns of a table of vehicle types. */
public enum FleetColumn implements ColumnRole {
  TYPE(
      "type|(vehicle|truck|van) ?type|tipo|typ",
      "name|vehicle|truck|van|(vehicle|truck|van) ?name|model",
      "id|(vehicle|truck|van) ?id"),
  COUNT(
      "count|(vehicle|truck|van)s? ?count|((max|number of|no of|num|n) )?(vehicles|trucks|vans)|fleet size|(num(ber)? )?available|anzahl",
      "number|quantity|qty|cantidad"),
  CAPACITY(
      "((vehicle|weight|load) )?(capacity|capacidad|capacite|kapazitat)( (?!m3|volume|cbm)\\w+)?",
      "(max )?(weight|load|payload)( \\w+)?"),
  VOLUME("(max |vehicle )?(volume|volumen|vol|cube)( \\w+)?|capacity (m3|volume|cbm)|m3|cbm"),
  START("start|(start|home) ?(depot|location|id|at)|depot", "from|base|home|origin"),
  END("end|end ?(depot|location|id|at)|return( to)?", "to|finish|destination"),
  FIXED_COST(
      "fixed( costs?)?( \\w+)?|fixedcost|(daily|day|vehicle) (cost|rate)|cost per (day|route|vehicle)|fixkosten"),
  DISTANCE_COST(
      "(unit )?distance ?(costs?|rate)|variable costs?|rate|(cost|rate) (per )?(km|mile|distance)|per (km|mile)|km (cost|rate)"),
  READY(
      "(ready|earliest)( (time|start|departure))?|shift ?(start|from|begin)|start time|tw ?(early|start)|available from"),
  DUE(
      "(due|latest)( (time|date|end|return))?|shift ?(end|to|until)|end time|tw ?(late|end)|available (to|until)"),
  MAX_DURATION(
      "(max(imum)? ?|longest )(route |shift )?(duration|time|hours|minutes)( \\w+)?|(duration|time) limit|shift (length|duration)"),
  MAX_DISTANCE(
      "(max(imum)? ?|longest )(route )?(distance|length|km|miles)( \\w+)?|(distance|length) limit|range( \\w+)?"),
  SKILLS("(vehicle )?skills?|capabilities|equipment");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is unmodifiable.
  private final List<String> headings;

  FleetColumn(String... headings) {
    this.headings = List.of(headings);
  }

  @Override
  public List<String> headings() {
    return headings;
  }
}
