package dev.reliabilitygate.internal.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decodes text as editors and spreadsheets save it: UTF-8, UTF-16, or the Western or Cyrillic Windows code page. */
final class TextDecoder {
    private static final int FIRST_LETTER = 0xC0;
    private static final int CYRILLIC_HOUR = 0xF7;

    private TextDecoder() {}

    static String decode(byte[] bytes) {
        String text = withCharset(bytes);
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        text = text.substring(start, end);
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
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, 512);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 10 > sample) {
            return new String(bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0
                || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)
                || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return text;
        }
        return new String(bytes, Charset.forName(looksCyrillic(bytes) ? "windows-1251" : "windows-1252"));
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
