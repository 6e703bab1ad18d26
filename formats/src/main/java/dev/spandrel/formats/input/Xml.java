package dev.spandrel.formats.input;

import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.formats.Text;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks an XML file element by element. It has no DTD, so it never resolves an entity or opens another file. */
public final class Xml {
    /** The parser holds one tag, text or comment at a time, so this bounds its memory. */
    static final int MAX_PIECE_BYTES = 16 << 20;

    static final int MAX_NESTING = 32;

    private final DataFile file;
    private final long mostBytes;
    private long bytes;
    private long pieceStart;
    private int depth;
    private int line = 1;

    /** Takes a file's elements. */
    public interface Visitor {
        /** The reader stands at the start tag, for its name and attributes. */
        void start(XMLStreamReader element, int line);

        default void text(XMLStreamReader characters) {}

        void end(String name, int line);
    }

    private Xml(DataFile file, long mostBytes) {
        this.file = file;
        this.mostBytes = mostBytes;
    }

    /** For a file that may unpack to more than is held in memory. */
    public static void stream(DataFile file, long mostBytes, Visitor visitor) {
        Xml xml = new Xml(file, mostBytes);
        try (InputStream in = xml.new Metered(file.stream())) {
            xml.walk(factory().createXMLStreamReader(in), visitor);
        } catch (IOException | XMLStreamException e) {
            throw xml.malformed(e);
        }
    }

    /** For a small file, which may have been saved again in another encoding than it declares. */
    public static void read(DataFile file, Visitor visitor) {
        Xml xml = new Xml(file, Text.MAX_BYTES);
        String text = Text.decodeXml(file.name(), file.bytes());
        String content = text.stripLeading();
        // Nothing may come before the declaration, so blank lines go after it, where they keep the line numbers right.
        int declared = content.startsWith("<?xml") ? content.indexOf("?>") + 2 : 0;
        String blank = text.substring(0, text.length() - content.length());
        try {
            String ordered = content.substring(0, declared) + blank + content.substring(declared);
            xml.walk(factory().createXMLStreamReader(new StringReader(ordered)), visitor);
        } catch (XMLStreamException e) {
            throw xml.malformed(e);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // These count &amp; and its like too, of which a large extract has millions.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        return factory;
    }

    private void walk(XMLStreamReader reader, Visitor visitor) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = reader.next();
            line = reader.getLocation().getLineNumber();
            switch (event) {
                case XMLStreamConstants.DTD -> throw refusal("has a DOCTYPE, which is never read; take it out");
                case XMLStreamConstants.START_ELEMENT -> {
                    pieceStart = bytes;
                    if (++depth > MAX_NESTING) {
                        throw refusal("is nested deeper than the limit of " + MAX_NESTING + " levels");
                    }
                    visitor.start(reader, line);
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    depth--;
                    visitor.end(reader.getLocalName(), line);
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> visitor.text(reader);
                default -> {}
            }
        }
    }

    private InvalidInputException malformed(Exception e) {
        if (e instanceof XMLStreamException parse && parse.getLocation() != null) {
            line = parse.getLocation().getLineNumber();
        }
        return refusal("is not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }

    private InvalidInputException refusal(String message) {
        return InvalidInputException.inFile(file.name(), Math.max(1, line), message);
    }

    private final class Metered extends FilterInputStream {
        Metered(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            bytes += Math.max(0, read);
            if (bytes > file.unpackedLimit(mostBytes)) {
                throw file.tooLarge(mostBytes);
            } else if (bytes - pieceStart > MAX_PIECE_BYTES) {
                throw refusal("has a tag or text longer than the limit of " + (MAX_PIECE_BYTES >> 20) + " MB");
            }
            return read;
        }
    }
}
