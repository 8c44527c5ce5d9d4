package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Place;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** junit.xml: a suite for each spec, and a case for each requirement and each error. */
final class JUnitReport {
    /** {@code outcome} is the element within the case, or empty for a pass. */
    private record Case(String name, Place at, String outcome, String message, String text) {}

    private final XMLStreamWriter xml;

    private JUnitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(Results results, Writer out) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            new JUnitReport(xml).document(results);
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** A check's headline and notes, a line each. */
    static String account(Check check) {
        StringJoiner lines = new StringJoiner("\n").add(Text.oneLine(check.headline()));
        for (String note : check.notes()) {
            lines.add(Text.oneLine(note));
        }
        return lines.toString();
    }

    private void document(Results results) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        start("testsuites", 0, "name", "reliability");
        for (SpecResult spec : results.specs()) {
            List<Case> cases = cases(spec);
            if (!cases.isEmpty()) {
                suite(spec.file(), cases);
            }
        }
        if (!results.problems().isEmpty()) {
            suite(
                    "reliability",
                    results.problems().stream()
                            .map(problem -> new Case(
                                    Text.shorten(problem, 60), Place.of("."), "error", problem, Text.oneLine(problem)))
                            .toList());
        }
        end(0);
        xml.writeCharacters("\n");
    }

    private static List<Case> cases(SpecResult spec) {
        List<Case> cases = new ArrayList<>();
        for (Check check : spec.checks()) {
            String outcome =
                    check.verdict() == Verdict.PASS ? "" : check.verdict() == Verdict.WAIVED ? "skipped" : "failure";
            String message = check.headline()
                    + (outcome.equals("skipped") ? "; " + check.notes().get(0) : "");
            cases.add(new Case(
                    check.unit() + ": " + check.requirement().title(),
                    check.requirement().at(),
                    outcome,
                    message,
                    account(check)));
        }
        for (Notice error : spec.errors()) {
            cases.add(new Case(
                    spec.verdict() == Verdict.INVALID ? "the spec is valid" : "the design can be released",
                    error.at(),
                    "error",
                    error.message(),
                    Text.oneLine(error.toString())));
        }
        return cases;
    }

    private void suite(String name, List<Case> cases) throws XMLStreamException {
        start(
                "testsuite",
                1,
                "name",
                name,
                "tests",
                Integer.toString(cases.size()),
                "failures",
                count(cases, "failure"),
                "errors",
                count(cases, "error"),
                "skipped",
                count(cases, "skipped"),
                "time",
                "0");
        // GitLab keeps only the first of two cases with one name, which could hide a miss behind a pass.
        Map<String, Integer> seen = new HashMap<>();
        for (Case one : cases) {
            int number = seen.getOrDefault(one.name(), 0) + 1;
            seen.put(one.name(), number);
            start(
                    "testcase",
                    2,
                    "classname",
                    name,
                    "name",
                    one.name() + (number == 1 ? "" : " (" + number + ")"),
                    "file",
                    one.at().file(),
                    "line",
                    Integer.toString(one.at().line()),
                    "time",
                    "0");
            if (one.outcome().isEmpty()) {
                start("system-out", 3);
            } else {
                start(one.outcome(), 3, "message", one.message());
            }
            xml.writeCharacters(one.text());
            xml.writeEndElement();
            end(2);
        }
        end(1);
    }

    private static String count(List<Case> cases, String outcome) {
        int count = 0;
        for (Case one : cases) {
            count += one.outcome().equals(outcome) ? 1 : 0;
        }
        return Integer.toString(count);
    }

    private void start(String element, int depth, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], Text.oneLine(attributes[i + 1]));
        }
    }

    private void end(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }
}
