package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XML into the lists of KiCad's format: an attribute becomes a list of its name and value. No DTD or entity is followed. */
final class XmlTree {
    private final XMLStreamReader xml;
    private final Map<String, Set<String>> kept;

    private XmlTree(XMLStreamReader xml, String grammar) {
        this.xml = xml;
        this.kept = SExpressionParser.kept(grammar);
    }

    /** {@code grammar} names the elements and attributes to keep. Each kept element is offered to {@code keeps}, which may use it and let it go. */
    static SExpression parse(InputFile file, String grammar, Predicate<SExpression> keeps) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", Integer.toString(Limits.SYNTAX_DEPTH));
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(file.reader());
            while (xml.next() != XMLStreamConstants.START_ELEMENT) {
                if (xml.getEventType() == XMLStreamConstants.DTD
                        && xml.getText().contains("[")) {
                    throw new Refusal(
                            file.at(1),
                            "this XML has a DOCTYPE with declarations of its own, which no design tool writes; export the file again");
                }
            }
            return new XmlTree(xml, grammar).element(keeps);
        } catch (XMLStreamException | java.util.MissingResourceException e) {
            // The JDK lacks the text of some of its own messages on a damaged DOCTYPE.
            int line = e instanceof XMLStreamException fault && fault.getLocation() != null
                    ? Math.max(0, fault.getLocation().getLineNumber())
                    : 0;
            throw new Refusal(file.at(line), "the XML is damaged, cut off or nested too deeply here; export it again");
        }
    }

    private SExpression element(Predicate<SExpression> keeps) throws XMLStreamException {
        int line = xml.getLocation().getLineNumber();
        String name = xml.getLocalName();
        Set<String> wanted = kept.getOrDefault(name, Set.of());
        List<SExpression> children = attributes(wanted, line);
        StringBuilder text = new StringBuilder(0);
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (!xml.isStartElement()) {
                appendText(text);
            } else if (wanted.contains(xml.getLocalName())) {
                SExpression child = element(keeps);
                if (keeps.test(child)) {
                    children.add(child);
                }
            } else {
                skipElement();
            }
        }
        return new SExpression(line, List.of(name, text.toString()), children);
    }

    private List<SExpression> attributes(Set<String> wanted, int line) {
        List<SExpression> attributes = new ArrayList<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (wanted.contains(xml.getAttributeLocalName(i))) {
                attributes.add(new SExpression(
                        line, List.of(xml.getAttributeLocalName(i), xml.getAttributeValue(i)), List.of()));
            }
        }
        return attributes;
    }

    /** Blanks before the first word only indent the file, and are not kept. */
    private void appendText(StringBuilder text) {
        if (xml.isCharacters() && (!text.isEmpty() || !xml.isWhiteSpace())) {
            text.append(xml.getText());
        }
    }

    private void skipElement() throws XMLStreamException {
        int open = 1;
        while (open > 0) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open--;
            }
        }
    }
}
