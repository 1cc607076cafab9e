package org.wolfepack.io.columns;

import java.util.List;

/** The columns of a table of vehicle types. */
public enum FleetColumn implements ColumnRole {
  TYPE(
      "type|(vehicle|truck|van) ?type|tipo|typ",
      "((vehicle|truck|van) )?(type (id|name)|class|category)"),
  VEHICLE_NAME("name|vehicle|truck|van|(vehicle|truck|van) ?name", "model"),
  VEHICLE_ID(
      "id|(vehicle|veh|truck|van|car|bus|unit|external) ?(id|no|nr|number|code)",
      "((licen[cs]e|number|vehicle) )?(plate|registration|reg)( (no|nr|number))?|vin|kennzeichen|matricula|placa",
      "driver( (id|name))?"),
  COUNT(
      "count|(vehicle|truck|van)s? ?count|((max|number of|no of|num|n) )?(vehicles|trucks|vans)|fleet size|(num(ber)? )?available|anzahl",
      "number|quantity|qty|cantidad"),
  CAPACITY(
      "(max(imum)? )?((vehicle|truck|van|weight|load|payload) )?(capacity|capacidad|capacite|kapazitat)( (?!m3|volume|cbm)\\w+)?",
      "(max(imum)? )?(weight|load|payload|cap)( limit)?( (kgs?|t|tons?|tonnes?|lbs?|l|units|pallets))?"),
  VOLUME(
      "(max |vehicle )?((volume|volumen|vol|cube)( capacity)?( \\w+)?|capacity (m3|volume|cbm)( m3)?)|m3|cbm"),
  START(
      "start|(start|home) ?(depot|location|node|id|at)( id)?|depot( ?(id|name|code|no))?",
      "from|origin|(base|home|hub|warehouse)( (id|name))?"),
  END("end|end ?(depot|location|node|id|at)( id)?|return( to)?", "to|finish|destination"),
  RETURNS(
      "(must )?returns? (to )?(depot|base|start|home|warehouse)|must return|returns|round ?trip"),
  OPEN("(is )?open( (route|ended))?|one way"),
  FIXED_COST(
      "fixed( costs?)?( per (day|route|trip|vehicle|truck))?( (daily|eur|usd|gbp|inr))?|fixed (charge|fee|price)|fixedcost|(daily|day|vehicle) (cost|rate)|cost per (day|route|vehicle)|fixkosten"),
  DISTANCE_COST(
      "(unit )?distance ?(costs?|rate)|variable costs?|rate|(km|mile) (cost|rate)"
          + "|(((fuel|variable|running|operating|distance|transport) )?(cost|rate|price) )?per (km|kilomet(er|re)|mile|mi|m|met(er|re)|(unit )?distance)( (eur|usd|gbp|inr))?"
          + "|(cost|rate) (km|mile|distance)"),
  HOURLY_COST(
      "(hourly (cost|rate|wage|pay)|(cost|rate|wage|pay) per (hour|hr|h))( (eur|usd|gbp|inr))?"),
  READY(
      "(ready|earliest)( (time|start|departure))?|shift ?(start|from|begin)( (time|s|sec|mins?|h|hour))?|start time|tw ?(early|start)|available from"),
  DUE(
      "(due|latest)( (time|date|end|return))?|shift ?(end|to|until)( (time|s|sec|mins?|h|hour))?|end time|tw ?(late|end)|available (to|until)"),
  MAX_DURATION(
      "(max(imum)? ?|longest )(route |shift |work(ing)? )?(duration|time|hours|minutes)( (per )?(day|shift|route)| (in )?(s|secs?|seconds|m|mins?|minutes|h|hrs?|hours))?|(duration|time) limit|shift (length|duration)"),
  MAX_DISTANCE(
      "(max(imum)? ?|longest )(route )?(distance|length|range|km|miles)( \\w+)?|(distance|length) limit|range( \\w+)?"),
  MAX_STOPS("max(imum)? ?(stops|drops|visits|jobs|tasks)( per (day|route))?"),
  MAX_DRIVING(
      "max(imum)? ?(driving|(driving|drive|travel) (time|duration))( per (day|route))?( (s|secs?|seconds|mins?|minutes|h|hrs?|hours))?"),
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

  @Override
  public boolean takesFirst() {
    return this == VEHICLE_ID || this == VEHICLE_NAME;
  }
}
