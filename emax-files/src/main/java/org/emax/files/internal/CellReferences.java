package org.emax.files.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The reader of workbooks sets memory aside up to any column or shared text that a cell names, so those are checked first. */
final class CellReferences {
    /** Excel's last column is XFD. */
    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    private final XMLInputFactory factory = XMLInputFactory.newFactory();
    private long sharedTexts;
    private long lastTextUsed = -1;
    private boolean misplaced;

    CellReferences() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Notes what one part of a workbook has. */
    void scan(InputStream part) {
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(part);
            boolean inSharedCell = false;
            while (xml.hasNext()) {
                if (xml.next() != XMLStreamReader.START_ELEMENT) {
                    continue;
                }
                if (xml.getLocalName().equals("si")) {
                    sharedTexts++;
                } else if (xml.getLocalName().equals("c")) {
                    String address = xml.getAttributeValue(null, "r");
                    misplaced |= address != null && !ADDRESS.matcher(address).matches();
                    inSharedCell = "s".equals(xml.getAttributeValue(null, "t"));
                } else if (inSharedCell && xml.getLocalName().equals("v")) {
                    lastTextUsed = Math.max(lastTextUsed, textIndex(xml));
                }
            }
        } catch (XMLStreamException | RuntimeException notXml) {
            // A picture is never opened, and the reader stops at the same place in a damaged sheet.
        }
    }

    private static long textIndex(XMLStreamReader xml) {
        try {
            String index = xml.getElementText();
            return index.isEmpty() ? -1 : Long.parseLong(index);
        } catch (XMLStreamException | RuntimeException noIndex) {
            return Long.MAX_VALUE;
        }
    }

    void requireSound() throws IOException {
        if (misplaced || lastTextUsed >= sharedTexts) {
            throw new IOException(
                    "it is damaged, as a cell names a column or a text that does not exist; save it again");
        }
    }
}
