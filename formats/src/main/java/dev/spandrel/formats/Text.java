package dev.spandrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.contracts.binding.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes text files as people save them. */
public final class Text {
    /** The largest file or upload that is read. */
    public static final int MAX_BYTES = 128 << 20;

    private static final String WINDOWS = "windows-1252";
    private static final Pattern DECLARATION =
            Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\p{Alnum}[\\w.-]*)");

    private Text() {}

    /** Reads UTF-8 and UTF-16, with or without a byte-order mark; what is neither is taken for Windows-1252. */
    public static String decode(String name, byte[] bytes) {
        return decode(name, bytes, WINDOWS);
    }

    /** Like {@link #decode}, but what is not Unicode is read in the encoding that its declaration names. */
    public static String decodeXml(String name, byte[] bytes) {
        Matcher declared = DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, 200), UTF_8));
        boolean other = declared.find()
                && Charset.isSupported(declared.group(1))
                && !declared.group(1).matches("(?i)utf.*|us-ascii|iso-8859-1");
        return decode(name, bytes, other ? declared.group(1) : WINDOWS);
    }

    private static String decode(String name, byte[] bytes, String otherwise) {
        String text;
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            text = new String(bytes, StandardCharsets.UTF_16);
        } else if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            text = new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        } else {
            try {
                // The strict decoder is slower, and needed only if this one has replaced something.
                text = new String(bytes, UTF_8);
                if (text.indexOf('\uFFFD') >= 0) {
                    text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
                }
            } catch (CharacterCodingException e) {
                text = otherwise.equals(WINDOWS) ? mixed(bytes) : new String(bytes, Charset.forName(otherwise));
            }
        }
        if (text.indexOf('\0') >= 0) {
            throw InvalidInputException.inFile(name, null, "is not a text file");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** UTF-8 with a few bytes pasted in from Windows stays UTF-8. Anything else is all Windows-1252. */
    private static String mixed(byte[] bytes) {
        String whole = new String(bytes, Charset.forName(WINDOWS));
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        long stray = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(whole.charAt(in.position()));
            in.get();
            stray++;
        }
        long wide = out.flip().chars().filter(c -> c > 127).count() - stray;
        return wide > 2 * stray ? out.toString() : whole;
    }

    /** Whether the text that was decoded from the bytes rests on a guess at their code page. */
    public static boolean isGuessed(byte[] bytes, String text) {
        boolean wide = startsWith(bytes, 0xFF, 0xFE)
                || startsWith(bytes, 0xFE, 0xFF)
                || (bytes.length > 1 && bytes[0] * bytes[1] == 0);
        return !wide && text.chars().anyMatch(c -> c > 127) && !new String(bytes, UTF_8).endsWith(text);
    }

    /** Reads and decodes a file, or says why it cannot be read. */
    public static String read(Path file) {
        return decode(file.toString(), bytes(file));
    }

    public static byte[] bytes(Path file) {
        String trouble;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
            if (bytes != null && bytes.length <= MAX_BYTES) {
                return bytes;
            }
            trouble = "is larger than the limit of " + (MAX_BYTES >> 20) + " MB";
        } catch (NoSuchFileException e) {
            trouble = "there is no such file";
        } catch (IOException e) {
            trouble = Files.isDirectory(file) ? "is a folder, not a file" : "cannot be read (" + e + ")";
        }
        throw InvalidInputException.inFile(file.toString(), null, trouble);
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }
}
