package dev.spandrel.contracts.binding;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks text that is the id of something else in the study: a field, each item of a list, or the keys of a map. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Names {
    Kind value();

    /** What an id can name. */
    enum Kind {
        NODE,
        LINK,
        ASSET,
        STRUCTURE,
        LIMIT_STATE,
        THREAT
    }
}
