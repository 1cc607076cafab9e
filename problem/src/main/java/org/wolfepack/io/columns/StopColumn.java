package org.wolfepack.io.columns;

import java.util.List;

/** The columns of a table of stops. */
public enum StopColumn implements ColumnRole {
  ID(
      "id|(customer|cust|client|cliente|node|stop|location|site|store|point) ?(id|no|nr|number|code)",
      "no|nr|num|number|#|node|nodo|code|codigo|ref|reference|order (id|no|number)",
      "index|idx"),
  NAME(
      "name|nombre|nom|nome|(customer|client|stop|location|site|store) ?name",
      "customer|client|cliente|kunde|stop|location|site|store|place|label",
      "address|city|town"),
  SITE("site|(site|location|place|address) ?(id|no|nr|code|key)", "location|place|address"),
  X("x|x ?coord(inate)?|coord(inate|enada)? ?x|x ?pos(ition)?|pos ?x|easting"),
  Y("y|y ?coord(inate)?|coord(inate|enada)? ?y|y ?pos(ition)?|pos ?y|northing"),
  LATITUDE("lat|latitude|latitud|breitengrad"),
  LONGITUDE("lon|lng|long|longitude|longitud|langengrad"),
  COORDINATES(
      "(gps |geo )?(coordinates?|coords?|coordenadas|koordinaten|position)|gps|geo ?(location|code|point)?"
          + "|lat(itude)? ?(lon|lng|long|longitude)|(lon|lng|long|longitude) ?lat(itude)?|wkt|geometry",
      "location"),
  DEMAND(
      "(demands?|demanda|demande|bedarf|nachfrage)( \\w+)?",
      "((order|total|package|parcel) )?(quantity|qty|load|amount|weight|volume|size|units|pallets|boxes|parcels|packages|delivery"
          + "|cantidad|peso|carga|quantite|poids|menge|gewicht|q)( (kgs?|g|t|tons?|tonnes?|lbs?|l|lit(er|re)s|m3|units))?",
      "kg|orders?"),
  VOLUME("(order )?(volume|volumen|vol|cube)( \\w+)?|m3|cbm"),
  PICKUP(
      "(pick ?ups?|returns|collections?|(pick ?up|return|collection) (demand|quantity|qty|load|amount|weight))"
          + "( (kgs?|g|t|tons?|tonnes?|lbs?|l|lit(er|re)s|units|pallets|boxes|parcels|crates))?"),
  PICKUP_VOLUME("(pick ?up|returns?|collection) (volume|vol|cube)( (m3|cbm|l))?"),
  PENALTY("((drop|skip|unserved) (penalty|cost)|penalty|prize)( (eur|usd|gbp|inr))?"),
  PRIORITY("priority|prioridad|prioritat|priorite"),
  VEHICLE(
      "((assigned|required|allowed) )?(vehicle|truck|van)( (id|name|type))?|allowed (vehicles|trucks|vans)"),
  READY(
      "(ready|earliest|opens?|opening)( (time|at|from|start|arrival|delivery))?( (s|sec|seconds|mins?|minutes|h|hours))?"
          + "|((delivery |time ?)?window|tw|slot) ?(start|from|opens?|begin|early|earliest|min)( (time|s|sec|seconds|mins?|minutes|h|hours?))?"
          + "|(start|from) time|time from|(deliver(y)?|arrive) (from|after)|not before",
      "start|from|von|desde|lower( bound)?|(available|delivery) (from|start)"),
  DUE(
      "(due|latest|deadline|closes?|closing)( (time|date|at|by|start|arrival|delivery))?( (s|sec|seconds|mins?|minutes|h|hours))?"
          + "|((delivery |time ?)?window|tw|slot) ?(end|to|until|closes?|late|latest|max)( (time|s|sec|seconds|mins?|minutes|h|hours?))?"
          + "|(end|to) time|time to|(deliver(y)?|arrive|open) (to|by|before|until|till)|not after",
      "end|to|until|bis|hasta|upper( bound)?|(available|delivery) (to|until|end)"),
  WINDOW("(delivery )?(time ?)?(window|slot)|tw|opening hours|ventana|zeitfenster"),
  SERVICE(
      "((service|stop|unload(ing)?|dwell|handling) ?(time|duration))( \\w+)?|servicezeit|tiempo de servicio",
      "(service|unloading|dwell)( (s|sec|seconds|mins?|minutes|h|hours))?",
      "duration( (s|sec|seconds|mins?|minutes|h|hours))?"),
  SKILLS("(required )?skills?( (required|needed))?|requires|requirements?"),
  DEPOT("(is ?)?depot|deposito"),
  TYPE("((node|stop|location|site) )?(type|kind|role)|tipo|typ"),
  CAPACITY(
      "((vehicle|truck) ?)?(capacity|capacidad|capacite|kapazitat)( (kg|t|lbs?|l|m3))?",
      "(max )?(vehicle|truck|van) ?(capacity|cap|payload)( \\w+)?|(capacity|payload)( \\w+)?|max (capacity|load|payload)( \\w+)?"),
  VEHICLES(
      "((max|number of|no of|num|n) ?)?(vehicles|trucks|vans)( available)?|(vehicle|truck|van)s? ?count|fleet size");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is unmodifiable.
  private final List<String> headings;

  StopColumn(String... headings) {
    this.headings = List.of(headings);
  }

  @Override
  public List<String> headings() {
    return headings;
  }

  @Override
  public boolean takesFirst() {
    return this == ID || this == NAME;
  }

  @Override
  public String key() {
    return this == LATITUDE ? "lat" : this == LONGITUDE ? "lon" : ColumnRole.super.key();
  }
}
