package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads KiCad's XML netlist. No DTD or entity is followed. */
final class NetlistReader {
    private final BomFile bom;
    private final Symbols symbols;

    NetlistReader(BomFile bom) {
        this.bom = bom;
        this.symbols = new Symbols(bom);
    }

    List<BomEntry> read(String text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", Integer.toString(Limits.SYNTAX_DEPTH));
        if (text.contains("<!DOCTYPE")) {
            throw new Refusal(
                    bom.file().at(1),
                    "this XML has a DOCTYPE, which a KiCad netlist does not; export the netlist from KiCad, or a BOM as CSV");
        }
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
            xml.nextTag();
            if (!xml.getLocalName().equals("export")) {
                throw new Refusal(
                        bom.file().at(1),
                        "this XML is not a KiCad netlist; export the netlist from KiCad, or a BOM as CSV");
            }
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("comp")) {
                    component(xml);
                }
            }
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
            throw new Refusal(
                    bom.file().at(line), "the XML is damaged, cut off or nested too deeply here; export it again");
        }
        bom.checkVariant(new TreeSet<>());
        return symbols.entries();
    }

    private void component(XMLStreamReader xml) throws XMLStreamException {
        Location at = bom.file().at(xml.getLocation().getLineNumber());
        Symbol symbol = new Symbol(attribute(xml, "ref"), at);
        Set<String> flags = new HashSet<>();
        int depth = 0;
        while (depth >= 0) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth += child(xml, depth, symbol, flags) ? 0 : 1;
            }
        }
        symbol.dnp = flags.contains("dnp");
        symbol.excluded = flags.contains("exclude_from_bom");
        if (!symbol.designator.startsWith("#")) {
            symbols.add(symbol);
        }
    }

    /** Whether the element was read to its end. What lies deeper, such as a variant's fields, is not this part's. */
    private static boolean child(XMLStreamReader xml, int depth, Symbol symbol, Set<String> flags)
            throws XMLStreamException {
        String name = xml.getLocalName();
        if ((depth == 0 && Set.of("value", "footprint", "description").contains(name))
                || (depth == 1 && name.equals("field"))) {
            symbol.put(depth == 0 ? name : attribute(xml, "name"), xml.getElementText());
            return true;
        }
        if (depth == 0 && name.equals("sheetpath")) {
            symbol.sheet = attribute(xml, "names");
        } else if (depth == 0 && name.equals("libsource")) {
            symbol.put("libpart", attribute(xml, "lib") + ":" + attribute(xml, "part"));
            symbol.put("description", attribute(xml, "description"));
        } else if (depth == 0 && name.equals("property") && xml.getAttributeValue(null, "value") == null) {
            flags.add(attribute(xml, "name"));
        } else if (depth == 0 && name.equals("property")) {
            symbol.put(attribute(xml, "name"), attribute(xml, "value"));
        }
        return false;
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
