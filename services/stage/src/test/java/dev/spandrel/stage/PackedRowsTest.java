package dev.spandrel.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.store.Blob;
import dev.spandrel.store.PackedRows;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackedRowsTest {
    private final Random random = new Random(3);

    @Test
    void everyTableReadsBackAsItsJson() {
        for (Stage stage : Stage.values()) {
            for (Table<?> table : Catalogue.of(stage)) {
                List<Object> rows =
                        Stream.generate(() -> any(table.row())).limit(40).toList();
                List<Blob> stored = new ArrayList<>();
                new TableWriter(table).write(rows, hash -> false, stored::add);
                for (Blob chunk :
                        List.of(stored.get(0), Blob.of(Json.write(rows).getBytes(StandardCharsets.UTF_8)))) {
                    assertThat("[" + PackedRows.readText(chunk) + "]")
                            .as(table.name())
                            .isEqualTo(Json.write(rows));
                    assertThat(Json.write(PackedRows.read(chunk)))
                            .as(table.name())
                            .isEqualTo(Json.write(Json.tree(rows)));
                }
            }
        }
    }

    private Object any(Class<?> type) {
        if (type.isRecord()) {
            Class<?>[] types = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            try {
                return type.getDeclaredConstructor(types)
                        .newInstance(Arrays.stream(types).map(this::any).toArray());
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(type.getName(), e);
            }
        }
        return switch (type.getSimpleName()) {
            case "double" -> oneOf(0.0, -0.0, 1e-5, 1e22, random.nextGaussian(), Double.NaN, Double.NEGATIVE_INFINITY);
            case "Double" -> oneOf(null, 2.0, random.nextDouble());
            case "int", "Integer" -> random.nextInt(3) - 1;
            case "long", "Long" -> random.nextLong(2) << 40;
            case "boolean", "Boolean" -> random.nextBoolean();
            case "String" -> oneOf("", "a", "a", "Br\u00fccke \"7\"\n\\ \ud83c\udf09", "x".repeat(300));
            case "List" -> oneOf(List.of(), List.of("a", "b"));
            case "Map" -> oneOf(Map.of(), Map.of("a", 0.5));
            default -> type.isEnum() ? oneOf(type.getEnumConstants()) : null;
        };
    }

    private Object oneOf(Object... values) {
        return values[random.nextInt(values.length)];
    }
}
