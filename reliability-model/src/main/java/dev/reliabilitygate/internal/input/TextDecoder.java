package dev.reliabilitygate.internal.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes text as editors and spreadsheets save it: UTF-8, UTF-16, or the Western or Cyrillic Windows code page. */
final class TextDecoder {
    private static final int FIRST_LETTER = 0xC0;
    private static final int CYRILLIC_HOUR = 0xF7;
    private static final int SAMPLE_BYTES = 512;

    private TextDecoder() {}

    static String decode(byte[] bytes) {
        String text = withCharset(bytes);
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        return withLineFeeds(text.substring(start, end));
    }

    static String withLineFeeds(String text) {
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    static boolean startsWith(byte[] bytes, int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != signature[i]) {
                return false;
            }
        }
        return true;
    }

    private static String withCharset(byte[] bytes) {
        return new String(bytes, charsetOf(bytes));
    }

    static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        Charset unmarked = unmarkedUtf16(bytes);
        if (unmarked != null) {
            return unmarked;
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes)) {
            return StandardCharsets.UTF_8;
        }
        return Charset.forName(looksCyrillic(bytes) ? "windows-1251" : "windows-1252");
    }

    /** Latin letters in UTF-16 have a zero in every other byte. Null if the text does not begin so. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        for (int i = 0; i < sample; i++) {
            if (bytes[i] == 0) {
                zeros[i % 2]++;
            }
        }
        if (Math.abs(zeros[0] - zeros[1]) * 10 <= sample) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Decodes piece by piece, so that a large file is never held twice. */
    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(1 << 13);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    /** Accented Latin letters stand among plain ones; Cyrillic letters stand together. */
    private static boolean looksCyrillic(byte[] bytes) {
        int lead = 0;
        for (int i = 0; i < bytes.length; i++) {
            int letter = bytes[i] & 0xFF;
            if (letter >= FIRST_LETTER) {
                int before = i > 0 ? bytes[i - 1] & 0xFF : ' ';
                int after = i + 1 < bytes.length ? bytes[i + 1] & 0xFF : ' ';
                if (isLatin(before) || isLatin(after)) {
                    lead--;
                } else if (before >= FIRST_LETTER || after >= FIRST_LETTER || letter == CYRILLIC_HOUR) {
                    lead++;
                }
            }
        }
        return lead > 0;
    }

    private static boolean isLatin(int c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
