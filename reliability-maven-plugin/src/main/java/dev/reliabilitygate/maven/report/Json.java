package dev.reliabilitygate.maven.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Writes JSON so that a report reads like its output. A number that is not finite is null. */
final class Json {
    /** The fast writer gives the same digits on every Java version. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonGenerator out;

    /** Writes the fields of an object for one value. */
    interface Fields<T> {
        void write(Json json, T value) throws IOException;
    }

    private Json(JsonGenerator out) {
        this.out = out;
    }

    static <T> void document(Writer writer, T value, Fields<T> fields) throws IOException {
        write(writer, out -> new Json(out).braced(value, fields));
    }

    /** A document that is a list. */
    static <T> void list(Writer writer, List<T> values, Fields<T> fields) throws IOException {
        write(writer, out -> {
            out.writeStartArray();
            for (T value : values) {
                new Json(out).braced(value, fields);
            }
            out.writeEndArray();
        });
    }

    private interface Body {
        void write(JsonGenerator out) throws IOException;
    }

    private <T> void braced(T value, Fields<T> fields) throws IOException {
        out.writeStartObject();
        fields.write(this, value);
        out.writeEndObject();
    }

    private static void write(Writer writer, Body body) throws IOException {
        try (JsonGenerator out = compact(writer)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter(" ", "\n")));
            body.write(out);
        }
        writer.write('\n');
    }

    static JsonGenerator compact(Writer writer) throws IOException {
        return FACTORY.createGenerator(writer);
    }

    Json text(String name, String value) throws IOException {
        out.writeStringField(name, value);
        return this;
    }

    /** Left out if it is empty. */
    Json textIfAny(String name, String value) throws IOException {
        return value.isEmpty() ? this : text(name, value);
    }

    Json whole(String name, long value) throws IOException {
        out.writeNumberField(name, value);
        return this;
    }

    Json number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            out.writeNumberField(name, value);
        } else {
            out.writeNullField(name);
        }
        return this;
    }

    Json number(String name, OptionalDouble value) throws IOException {
        return number(name, value.orElse(Double.NaN));
    }

    Json flag(String name, boolean value) throws IOException {
        out.writeBooleanField(name, value);
        return this;
    }

    Json texts(String name, Collection<?> values) throws IOException {
        out.writeArrayFieldStart(name);
        for (Object value : values) {
            out.writeString(value.toString());
        }
        out.writeEndArray();
        return this;
    }

    /** Left out if the value is null. */
    <T> Json object(String name, @Nullable T value, Fields<T> fields) throws IOException {
        if (value != null) {
            out.writeObjectFieldStart(name);
            fields.write(this, value);
            out.writeEndObject();
        }
        return this;
    }

    <T> Json objects(String name, Collection<T> values, Fields<T> fields) throws IOException {
        out.writeArrayFieldStart(name);
        for (T value : values) {
            braced(value, fields);
        }
        out.writeEndArray();
        return this;
    }

    Json lists(String name, List<List<String>> lists) throws IOException {
        out.writeArrayFieldStart(name);
        for (List<String> list : lists) {
            out.writeArray(list.toArray(new String[0]), 0, list.size());
        }
        out.writeEndArray();
        return this;
    }
}
