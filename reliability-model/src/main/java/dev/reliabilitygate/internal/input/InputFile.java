package dev.reliabilitygate.internal.input;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A file's content, under the name by which messages call it. */
public final class InputFile {
    private final Path path;
    private final String name;
    private final byte[] bytes;

    InputFile(Path path, String name, byte[] bytes) {
        this.path = path;
        this.name = name;
        this.bytes = bytes;
    }

    public Path path() {
        return path;
    }

    public String name() {
        return name;
    }

    public Location at(int line) {
        return new Location(name, line, 0);
    }

    public InputStream stream() {
        return new ByteArrayInputStream(bytes);
    }

    public boolean startsWith(int... signature) {
        return TextDecoder.startsWith(bytes, signature);
    }

    public boolean isZip() {
        return startsWith('P', 'K', 3, 4);
    }

    /** The decoded text, with every line ending as a line feed. */
    public String text() {
        return TextDecoder.decode(bytes);
    }

    /** The text in UTF-8 without a byte-order mark. For a file that is so already, nothing is copied. */
    public ByteBuffer utf8() {
        if (!TextDecoder.charsetOf(bytes).equals(StandardCharsets.UTF_8)) {
            return ByteBuffer.wrap(text().getBytes(StandardCharsets.UTF_8));
        }
        int mark = startsWith(0xEF, 0xBB, 0xBF) ? 3 : 0;
        return ByteBuffer.wrap(
                        bytes,
                        mark,
                        bytes.length - mark - (bytes.length > mark && bytes[bytes.length - 1] == 0x1A ? 1 : 0))
                .slice()
                .asReadOnlyBuffer();
    }

    /** SHA-256 of the content; for text, neither the encoding nor the line endings count. */
    public String hash() {
        return isZip() ? sha256(bytes) : hashOf(text());
    }

    public static String hashOf(String text) {
        return sha256(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
