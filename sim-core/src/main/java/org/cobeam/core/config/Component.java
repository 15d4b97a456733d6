package org.cobeam.core.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names an implementation of a {@link Kind}. The class is a record, or has one constructor; each argument is a
 * {@link Param}. The constructor may throw {@link org.cobeam.core.InputException} to refuse a combination of values.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Component {
    /** The name in scenario files, such as {@code proportional-fair}. */
    String name();

    /** One sentence for listings. */
    String help();
}
