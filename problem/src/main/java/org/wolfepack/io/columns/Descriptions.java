package org.wolfepack.io.columns;

import java.util.regex.Pattern;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;

/**
 * The headings under which a column is known to be harmless. These lists only ever let a column
 * through, so a heading that they lack costs the user an --ignore, never a wrong plan.
 */
public final class Descriptions {
  private static final String WHOSE =
      "((customer|cust|client|contact|recipient|receiver|consignee|company|business|store|shop|site|stop|location"
          + "|order|delivery|shipping|ship to|billing|internal|external|special|additional|full|first|last"
          + "|short|formatted|street|house|work|home|mobile|cell|e) ?)*";
  private static final String NUMBERED = "( ?(no|nr|num|number|id|code|name|line|#))?( ?\\d)?";
  private static final String ABOUT_ANYTHING =
      "names?|(tele)?phone|tel|mobile|fax|whatsapp|mail|url|website|link|notes?|comments?|remarks?|memo|instructions?"
          + "|description|desc|info|label|title|ref|reference|id|code|uuid|guid|colou?r|contact( person)?"
          + "|telefono?|telefone|correo|notas?|observaciones|comentarios?|descripcion|referencia|nombre"
          + "|notiz(en)?|bemerkung(en)?|kommentar|beschreibung|referenz|ansprechpartner|commentaires?|remarques?";
  private static final String ABOUT_A_STOP =
      "customer|client|company|recipient|consignee|store|shop|site|location|place|surname"
          + "|address|addr|street|road|building|city|town|village|suburb|neighbou?rhood|district|borough"
          + "|municipality|county|province|country|post ?code|postal|zip|pin ?code|plus code|geohash|what3words"
          + "|invoice|tracking|barcode|waybill|sku|(order|house|account|po|job|shipment|delivery) ?(no|nr|number|id|#)"
          + "|direccion|calle|ciudad|barrio|pais|codigo postal|cep|adresse|strasse|straße|hausnummer|ort|stadt|plz|land|rue|ville|code postal";
  private static final Pattern OF_STOP =
      Pattern.compile(WHOSE + "(" + ABOUT_ANYTHING + "|" + ABOUT_A_STOP + ")" + NUMBERED);
  private static final Pattern OF_VEHICLE =
      Pattern.compile(
          "((vehicle|truck|van|driver|contact|license|licence|number|model|mobile|e) ?)*("
              + ABOUT_ANYTHING
              + "|driver|owner|carrier|make|model|brand|manufacturer|year|plate|registration|reg|vin|fuel type"
              + "|fahrer|conductor|marca|modelo|marke|modell)"
              + NUMBERED);

  /** A yes throughout says that every row takes part. */
  private static final Pattern TAKING_PART =
      Pattern.compile(
          "(is )?(active|available|availability|enabled|in service|in use|include[d]?|selected|confirmed|valid"
              + "|geocoded|required|mandatory|must serve|paid|aktiv|activo|disponible|verfugbar)");

  /** A no or a 0 throughout says that there is none of it. */
  private static final Pattern EXTRA =
      Pattern.compile(
          "((is|has|needs|requires) )?(pick ?ups?( \\w+)?|returns|collections?|backhaul|setup( time)?|optional|fragile|hazmat|hazardous"
              + "|refrigerat\\w+|chilled|frozen|urgent|cancell?ed|delivered|completed|done|disabled|inactive|deleted"
              + "|current load|break( \\w+)?|(hourly|overtime|waiting|time) (cost|rate)|cost per hour|tolls?)");

  private static final Pattern STATUS =
      Pattern.compile("(\\w+ )?(status|state|estado|statut)|availability");
  private static final Pattern TO_BE_PLANNED =
      Pattern.compile(
          "pending|open|new|active|available|ready|confirmed|approved|planned|scheduled|unassigned|unplanned|created"
              + "|placed|received|to ?do|waiting|idle|free|ok|in service|operational|offen|aktiv|pendiente|activo|disponible");

  private Descriptions() {}

  /** Whether a heading, as words, is of something that only describes a stop. */
  public static boolean ofStop(String heading) {
    return heading.length() < 60 && OF_STOP.matcher(heading).matches();
  }

  public static boolean ofVehicle(String heading) {
    return heading.length() < 60 && OF_VEHICLE.matcher(heading).matches();
  }

  public static boolean isStatus(String heading) {
    return STATUS.matcher(heading).matches();
  }

  /** Whether a status says that its row is still to be planned. */
  public static boolean isToBePlanned(Token status) {
    return TO_BE_PLANNED.matcher(Headings.words(status.text())).matches();
  }

  /** Whether a column that has this value in every row cannot bind. */
  public static boolean isIdle(String heading, Token value, Contents contents) {
    if (heading.matches("(\\w+ )?(date|priority)|datum|fecha|day|prioridad"))
      return contents != Contents.TIMES;
    if (YesNo.isYes(value)) return TAKING_PART.matcher(heading).matches();
    if (YesNo.isNo(value)) return EXTRA.matcher(heading).matches();
    if (isStatus(heading) || TAKING_PART.matcher(heading).matches()) return isToBePlanned(value);
    return contents == Contents.DATES;
  }
}
