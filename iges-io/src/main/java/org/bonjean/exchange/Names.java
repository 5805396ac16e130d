package org.bonjean.exchange;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Decodes names. Model files declare no encoding, so the one is taken in which the bytes spell a likely word. */
public final class Names {
    private Names() {}

    public static String decode(byte[] bytes) {
        boolean ascii = true;
        for (byte code : bytes) {
            ascii &= code >= 0;
        }
        char[] letters = (ascii ? new String(bytes, StandardCharsets.ISO_8859_1) : guess(bytes)).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
        }
        return new String(letters).strip();
    }

    private static String guess(byte[] bytes) {
        Optional<String> utf8 = strictly(bytes, "UTF-8");
        if (utf8.isPresent()) {
            return utf8.get();
        }
        // Western words have an accent here and there; other scripts come in runs.
        int high = 0;
        int adjacent = 0;
        for (int i = 0; i < bytes.length; i++) {
            high += bytes[i] < 0 ? 1 : 0;
            adjacent += i > 0 && bytes[i] < 0 && bytes[i - 1] < 0 ? 1 : 0;
        }
        Optional<String> guess = Optional.empty();
        if (high >= 3 && 3 * adjacent >= high) {
            guess = strictly(bytes, "EUC-KR")
                    .filter(text -> isAll(text, '\uac00', '\ud7a3'))
                    .or(() -> strictly(bytes, "windows-1251").filter(Names::isRussianWord))
                    .or(() -> strictly(bytes, "GB2312").filter(text -> isAll(text, '\u3000', '\u9fff')))
                    .or(() -> strictly(bytes, "Shift_JIS").filter(text -> isAll(text, '\u3000', '\u9fff')));
        }
        return guess.or(() -> strictly(bytes, "windows-1252"))
                .orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1));
    }

    /** Other scripts read as Cyrillic give capitals in the middle of a word. */
    private static boolean isRussianWord(String text) {
        for (int i = 1; i < text.length(); i++) {
            if (Character.isLowerCase(text.charAt(i - 1)) && Character.isUpperCase(text.charAt(i))) {
                return false;
            }
        }
        return isAll(text, '\u0410', '\u0451');
    }

    private static boolean isAll(String text, char first, char last) {
        return text.chars().allMatch(letter -> letter < 128 || (letter >= first && letter <= last));
    }

    private static Optional<String> strictly(byte[] bytes, String charset) {
        if (!Charset.isSupported(charset)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(charset)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
