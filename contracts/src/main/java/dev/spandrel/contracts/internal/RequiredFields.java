package dev.spandrel.contracts.internal;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Checks that records which were read from JSON lack no field. Keep one for many, as looking a record's fields up is slow. */
public final class RequiredFields {
    private final Map<Class<?>, List<Field>> byType = new ConcurrentHashMap<>();

    private record Field(Method accessor, boolean optional) {}

    /** Throws {@link IllegalArgumentException} if the record, or one within it, lacks a required field. */
    public void check(Object data) {
        try {
            for (Field field : byType.computeIfAbsent(data.getClass(), RequiredFields::fieldsOf)) {
                Object value = field.accessor.invoke(data);
                if (value == null && !field.optional) {
                    throw new IllegalArgumentException("its data has no " + field.accessor.getName());
                }
                if (value instanceof Record) {
                    check(value);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Field> fieldsOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            fields.add(new Field(accessor, component.getAnnotatedType().isAnnotationPresent(Nullable.class)));
        }
        return fields;
    }
}
