package dev.reliabilitygate.maven.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.reliabilitygate.internal.results.Results;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** What a report wrote, to be read back with a parser that is not ours. */
record Written(String text) {
    /** The method that writes a report. */
    interface Report {
        void write(Results results, Writer out) throws IOException;
    }

    static Written by(Report report, Results results) {
        StringWriter out = new StringWriter();
        try {
            report.write(results, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Written(out.toString());
    }

    /** Every scalar by its JSON pointer, in the order of the text. */
    Map<String, String> json() {
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return values;
    }

    /** The scalars whose pointers end so. */
    List<String> json(String ending) {
        return json().entrySet().stream()
                .filter(value -> value.getKey().endsWith(ending))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The rows below the header, which follows the byte order mark. */
    List<CSVRecord> csv() {
        try (CSVParser parser = CSVParser.parse(
                text.substring(1), CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Document xml() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(text)));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError("not XML", e);
        }
    }
}
