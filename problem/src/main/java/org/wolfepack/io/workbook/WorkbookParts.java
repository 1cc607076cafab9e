package org.wolfepack.io.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apache.poi.ooxml.POIXMLTypeLoader.DEFAULT_XML_OPTIONS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipCollection;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTStylesheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STSheetState;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.xml.sax.SAXException;

/**
 * What a workbook's sheets share. The sheets themselves may be too large to hold, so they stream.
 */
final class WorkbookParts {
  record Sheet(String name, boolean hidden, PackagePart part) {}

  final List<Sheet> sheets = new ArrayList<>();

  /** Whether day 0 is in 1904, as on old Macs. */
  final boolean from1904;

  /** Whether the program that wrote the file left its formulas for a spreadsheet to calculate. */
  final boolean awaitsCalculation;

  private final List<CellFormat> formats = new ArrayList<>();
  private final @Nullable ReadOnlySharedStringsTable texts;

  WorkbookParts(OPCPackage archive)
      throws IOException, InvalidFormatException, SAXException, XmlException {
    PackageRelationship root = link(archive.getRelationships(), "officeDocument");
    if (root == null) throw new IOException("it has no list of sheets");
    PackagePart main = archive.getPart(root);
    CTWorkbook book = WorkbookDocument.Factory.parse(read(main), DEFAULT_XML_OPTIONS).getWorkbook();
    from1904 = book.isSetWorkbookPr() && book.getWorkbookPr().getDate1904();
    CTCalcPr calculation = book.getCalcPr();
    awaitsCalculation =
        calculation == null
            || calculation.getFullCalcOnLoad()
            || !calculation.getCalcCompleted()
            || !calculation.getCalcOnSave();
    for (CTSheet sheet : book.getSheets().getSheetList()) {
      PackageRelationship link = main.getRelationship(sheet.getId());
      if (!link.getRelationshipType().endsWith("/worksheet")) continue;
      boolean hidden = sheet.getState().intValue() != STSheetState.INT_VISIBLE;
      sheets.add(new Sheet(sheet.getName(), hidden, main.getRelatedPart(link)));
    }
    PackagePart styles = related(main, "styles");
    if (styles != null)
      readFormats(
          StyleSheetDocument.Factory.parse(read(styles), DEFAULT_XML_OPTIONS).getStyleSheet());
    PackagePart shared = related(main, "sharedStrings");
    texts = shared == null ? null : new ReadOnlySharedStringsTable(read(shared), false);
  }

  CellFormat format(int style) {
    return style < formats.size() ? formats.get(style) : CellFormat.PLAIN;
  }

  String sharedText(int index) {
    if (texts == null) throw new IllegalStateException("its texts are missing");
    return texts.getItemAt(index).getString();
  }

  private void readFormats(CTStylesheet styles) {
    if (!styles.isSetCellXfs()) return;
    Map<Long, String> codes = new HashMap<>();
    if (styles.isSetNumFmts()) {
      for (var own : styles.getNumFmts().getNumFmtList())
        codes.put(own.getNumFmtId(), own.getFormatCode());
    }
    for (var style : styles.getCellXfs().getXfArray())
      formats.add(CellFormat.of(style.getNumFmtId(), codes.get(style.getNumFmtId())));
  }

  /** Null also where a program has left a link to a part that it did not write. */
  private static @Nullable PackagePart related(PackagePart main, String kind)
      throws InvalidFormatException {
    PackageRelationship link = link(main.getRelationships(), kind);
    try {
      return link == null ? null : main.getRelatedPart(link);
    } catch (IllegalArgumentException absent) {
      return null;
    }
  }

  private static @Nullable PackageRelationship link(
      PackageRelationshipCollection links, String kind) {
    for (PackageRelationship link : links) {
      if (link.getRelationshipType().endsWith("/" + kind)) return link;
    }
    return null;
  }

  /** Excel's "Strict" files have the same elements under namespaces that POI does not know. */
  private static InputStream read(PackagePart part) throws IOException {
    try (InputStream in = part.getInputStream()) {
      return new ByteArrayInputStream(
          new String(in.readAllBytes(), ISO_8859_1)
              .replace(
                  "http://purl.oclc.org/ooxml/spreadsheetml/main", XSSFRelation.NS_SPREADSHEETML)
              .replace(
                  "http://purl.oclc.org/ooxml/officeDocument/relationships",
                  "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
              .getBytes(ISO_8859_1));
    }
  }
}
