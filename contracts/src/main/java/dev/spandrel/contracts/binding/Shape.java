package dev.spandrel.contracts.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a record, as the study format sees them. */
public final class Shape {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Constructor<?> constructor;

    /** One component of the record, with what its annotations say. */
    public record Field(
            String name,
            Type type,
            boolean nullable,
            @Nullable JsonNode fallback,
            Bounds bounds,
            Names.@Nullable Kind names) {

        public boolean isRequired() {
            return !nullable && fallback == null && !(type instanceof ParameterizedType);
        }
    }

    private Shape(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        for (RecordComponent component : components) {
            Default fallback = component.getAnnotation(Default.class);
            Bounded bounded = component.getAnnotation(Bounded.class);
            Names names = component.getAnnotation(Names.class);
            fields.put(
                    component.getName(),
                    new Field(
                            component.getName(),
                            component.getGenericType(),
                            component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                            fallback == null ? null : Json.parse(fallback.value()),
                            bounded == null ? Bounds.NON_NEGATIVE : bounded.value(),
                            names == null ? null : names.value()));
        }
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Shape of(Class<?> type) {
        return SHAPES.get(type);
    }

    public Collection<Field> fields() {
        return fields.values();
    }

    public Set<String> keys() {
        return fields.keySet();
    }

    Object create(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
