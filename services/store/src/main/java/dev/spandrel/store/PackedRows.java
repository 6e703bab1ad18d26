package dev.spandrel.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.spandrel.contracts.Json;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a table's rows. A large study rewrites 100,000 rows for a new frequency, and few are ever read, so
 * figures stay binary until then, and a cell that repeats the one above it takes one byte.
 *
 * <p>The form is a mark, the number of fields, their names, and then each row's cells: a tag, and what the tag needs.
 */
public final class PackedRows {
    /** No JSON text starts with it. */
    private static final byte MARK = 1;

    private static final byte SAME = 0;
    private static final byte FIGURE = 1;
    private static final byte TEXT = 2;
    private static final byte JSON = 3;

    private ByteBuffer out = ByteBuffer.allocate(1 << 12);

    private PackedRows() {}

    /** Takes the accessors of the rows' record. */
    public static byte[] write(Method[] accessors, List<?> rows) {
        PackedRows packed = new PackedRows();
        packed.out.put(MARK).putInt(accessors.length);
        Arrays.stream(accessors).forEach(accessor -> packed.text(TEXT, accessor.getName()));
        return packed.rows(accessors, rows);
    }

    private byte[] rows(Method[] accessors, List<?> rows) {
        @Nullable Object[] above = new Object[accessors.length];
        // Nothing equals it, so the first row is written whole.
        Arrays.fill(above, new Object());
        for (Object row : rows) {
            for (int field = 0; field < accessors.length; field++) {
                Object value = cell(accessors[field], row);
                if (Objects.equals(value, above[field])) {
                    room(1).put(SAME);
                } else if (value instanceof Double figure) {
                    room(1 + Double.BYTES).put(FIGURE).putDouble(figure);
                } else if (value instanceof String text) {
                    text(TEXT, text);
                } else {
                    text(JSON, value == null ? "null" : Json.write(value));
                }
                above[field] = value;
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static @Nullable Object cell(Method accessor, Object row) {
        try {
            return accessor.invoke(row);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a row's field cannot be read", e);
        }
    }

    private void text(byte tag, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        room(1 + Integer.BYTES + bytes.length).put(tag).putInt(bytes.length).put(bytes);
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
        }
        return out;
    }

    /** The rows as {@link Json#tree} gives them. Earlier releases stored them as a JSON array. */
    public static ArrayNode read(Blob chunk) {
        if (chunk.content()[0] != MARK) {
            return chunk.read(ArrayNode.class);
        }
        ArrayNode rows = Json.array();
        Reader<JsonNode> reader = new Reader<>(
                chunk,
                digits -> digits == null ? NullNode.instance : new DecimalNode(new BigDecimal(digits)),
                TextNode::valueOf,
                Json::parse);
        while (reader.next()) {
            ObjectNode row = rows.addObject();
            for (int field = 0; field < reader.names.size(); field++) {
                row.set(reader.names.get(field), reader.cells.get(field));
            }
        }
        return rows;
    }

    /** The rows as {@link Json#write} gives them, without the array's brackets. */
    public static String readText(Blob chunk) {
        byte[] content = chunk.content();
        if (content[0] != MARK) {
            return new String(content, 1, content.length - 2, UTF_8);
        }
        StringBuilder text = new StringBuilder();
        Reader<String> reader = new Reader<>(chunk, String::valueOf, Json::write, json -> json);
        while (reader.next()) {
            text.append(text.isEmpty() ? "" : ",");
            for (int field = 0; field < reader.names.size(); field++) {
                text.append(field == 0 ? "{\"" : ",\"")
                        .append(reader.names.get(field))
                        .append("\":")
                        .append(reader.cells.get(field));
            }
            text.append('}');
        }
        return text.toString();
    }

    /** Goes through the rows, and turns each cell that is new into a T. */
    private static final class Reader<T> {
        final List<String> names = new ArrayList<>();
        final List<T> cells = new ArrayList<>();
        private final ByteBuffer in;
        private final Function<@Nullable String, T> ofDigits;
        private final Function<String, T> ofText;
        private final Function<String, T> ofJson;

        /** A figure that is undefined or infinite has no digits. */
        Reader(
                Blob chunk,
                Function<@Nullable String, T> ofDigits,
                Function<String, T> ofText,
                Function<String, T> ofJson) {
            this.ofDigits = ofDigits;
            this.ofText = ofText;
            this.ofJson = ofJson;
            in = ByteBuffer.wrap(chunk.content()).position(1);
            for (int fields = in.getInt(); names.size() < fields; ) {
                in.get();
                names.add(text());
                cells.add(ofDigits.apply(null));
            }
        }

        boolean next() {
            if (!in.hasRemaining()) {
                return false;
            }
            for (int field = 0; field < cells.size(); field++) {
                byte tag = in.get();
                if (tag == FIGURE) {
                    double figure = in.getDouble();
                    cells.set(
                            field,
                            ofDigits.apply(Double.isFinite(figure) ? NumberOutput.toString(figure + 0.0, true) : null));
                } else if (tag != SAME) {
                    cells.set(field, (tag == TEXT ? ofText : ofJson).apply(text()));
                }
            }
            return true;
        }

        private String text() {
            int length = in.getInt();
            String text = new String(in.array(), in.position(), length, UTF_8);
            in.position(in.position() + length);
            return text;
        }
    }
}
